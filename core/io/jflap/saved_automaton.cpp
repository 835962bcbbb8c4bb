#include "core/io/jflap/saved_automaton.h"

#include "core/grammar/new_names.h"
#include "core/io/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace gramstep {
namespace {

SavedAutomaton savedByJflap7(const XmlElement& structure) {
    const XmlElement* wrapper = structure.child(u"automaton");
    const XmlElement& parts = wrapper != nullptr ? *wrapper : structure;
    SavedAutomaton saved;
    for (const XmlElement* part : parts.children) {
        if (part->name == u"state" || part->name == u"block")
            saved.states.push_back({part, part->attribute("id").trimmed(), part->attribute("name"),
                                    part->child(u"initial") != nullptr, part->child(u"final") != nullptr});
        else if (part->name == u"transition")
            saved.moves.push_back({part, part->childText(u"from").trimmed(), part->childText(u"to").trimmed(),
                                   part->childText(u"read"), part->childText(u"pop"),
                                   part->childText(u"push")});
    }
    return saved;
}

SavedAutomaton savedByJflap8(const XmlElement& structure) {
    const auto membersOf = [&](QStringView type) {
        const XmlElement* set = jflapPart(structure, type);
        return set != nullptr ? set->children : std::vector<const XmlElement*>{};
    };
    const auto idOf = [](const XmlElement* state) {
        return state != nullptr ? state->childText(u"id").trimmed() : QString{};
    };
    const auto idsOf = [&](QStringView type) {
        QSet<QString> ids;
        for (const XmlElement* state : membersOf(type))
            ids.insert(idOf(state));
        return ids;
    };
    const QSet<QString> starts = idsOf(u"start_state");
    const QSet<QString> accepting = idsOf(u"final_states");
    SavedAutomaton saved{.alphabet = JflapAlphabet{}};
    for (const XmlElement* symbol : membersOf(u"input_alph"))
        saved.alphabet->add(symbol->text.trimmed());
    for (const XmlElement* state : membersOf(u"state_set"))
        saved.states.push_back({state, idOf(state), state->childText(u"name"), starts.contains(idOf(state)),
                                accepting.contains(idOf(state))});
    for (const XmlElement* move : membersOf(u"transition_set"))
        saved.moves.push_back({move, idOf(move->child(u"from")), idOf(move->child(u"to")),
                               move->childText(u"input"), move->childText(u"pop"), move->childText(u"push")});
    return saved;
}

QString shownName(const SavedAutomaton::State& state) {
    const QString name = state.name.simplified();
    return name.isEmpty() ? u'q' + state.id : name;
}

} // namespace

SavedAutomaton savedAutomatonOf(const JflapContent& content) {
    SavedAutomaton saved =
        content.isVersion8 ? savedByJflap8(*content.element) : savedByJflap7(*content.element);
    std::ranges::stable_sort(saved.states, {}, [](const auto& state) { return state.id.toLongLong(); });
    return saved;
}

Result<SavedStates, Diagnostic> statesOf(const SavedAutomaton& saved, const XmlElement& whole,
                                         SymbolTable& table) {
    static const QRegularExpression letterAndNumber{QStringLiteral(R"(^(\p{L})(\d+)$)")};
    SavedStates result;
    QHash<QString, automata::StateId> stateOf;
    IndexedNames namesakes;
    const SavedAutomaton::State* start = nullptr;
    for (const SavedAutomaton::State& state : saved.states) {
        if (stateOf.contains(state.id))
            return state.element->error(
                Tr::tr("The states %1 and %2 have the same id.")
                    .arg(shownName(saved.states[stateOf[state.id]]), shownName(state)));
        if (state.isStart && start != nullptr)
            return state.element->error(Tr::tr("Both %1 and %2 are start states, but there can be only one.")
                                            .arg(shownName(*start), shownName(state)));
        if (state.isStart) {
            start = &state;
            result.start = result.states.size();
        }
        stateOf.insert(state.id, result.states.size());
        const std::string name = shownName(state).replace(letterAndNumber, R"(\1_\2)").toStdString();
        result.states.push_back(
            {table.isTaken(name) ? namesakes.next(table, stemOf(name)) : table.variable(name),
             state.isAccepting});
    }
    if (saved.states.empty())
        return whole.error(Tr::tr("The automaton has no states."));
    if (start == nullptr)
        return whole.error(Tr::tr("The automaton has no start state. In JFLAP, right-click a state such as "
                                  "%1 and choose “Initial”.")
                               .arg(shownName(saved.states.front())));
    for (const SavedAutomaton::Move& move : saved.moves) {
        if (!stateOf.contains(move.from))
            return move.element->error(
                Tr::tr("A move leaves the state with the id “%1”, but there is no such state.")
                    .arg(move.from));
        if (!stateOf.contains(move.to))
            return move.element->error(
                Tr::tr("A move leads from %1 to the state with the id “%2”, but there is no such state.")
                    .arg(shownName(saved.states[stateOf[move.from]]), move.to));
        result.ends.emplace_back(stateOf[move.from], stateOf[move.to]);
    }
    return result;
}

} // namespace gramstep
