#include "core/io/jflap/automaton_reader.h"

#include "core/grammar/new_names.h"
#include "core/io/decoding.h"
#include "core/io/jflap/alphabet.h"
#include "core/io/jflap/content.h"
#include "core/io/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace gramstep {
namespace {

/// An automaton as its file spells it, whichever version wrote that.
struct SavedAutomaton {
    struct State {
        const XmlElement* element = nullptr;
        QString id;
        QString name;
        bool isStart = false;
        bool isAccepting = false;
    };
    struct Move {
        const XmlElement* element = nullptr;
        QString from;
        QString to;
        QString label;
    };

    std::vector<State> states;
    std::vector<Move> moves;
    /// Only JFLAP 8 lists its terminals.
    std::optional<JflapAlphabet> alphabet;
};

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
                                   part->childText(u"read")});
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
        saved.moves.push_back(
            {move, idOf(move->child(u"from")), idOf(move->child(u"to")), move->childText(u"input")});
    return saved;
}

QString shownName(const SavedAutomaton::State& state) {
    const QString name = state.name.simplified();
    return name.isEmpty() ? u'q' + state.id : name;
}

bool isCharacterRange(const QString& label) {
    constexpr int widestRange = 256;
    return label.size() == 5 && label[0] == u'[' && label[2] == u'-' && label[4] == u']' &&
           label[1] <= label[3] && label[3].unicode() - label[1].unicode() < widestRange &&
           !label[1].isSurrogate() && !label[3].isSurrogate();
}

class AutomatonAssembler {
public:
    explicit AutomatonAssembler(SavedAutomaton saved) : saved_{std::move(saved)} {
        std::ranges::stable_sort(saved_.states, {}, [](const auto& state) { return state.id.toLongLong(); });
    }

    Result<AutomatonReading, Diagnostic> assemble(const XmlElement& whole) {
        if (auto error = addStates(whole))
            return *error;
        for (const SavedAutomaton::Move& move : saved_.moves)
            if (auto error = addMove(move))
                return *error;
        auto& moves = reading_.automaton.moves;
        std::ranges::sort(
            moves, [&](const automata::Automaton::Move& left, const automata::Automaton::Move& right) {
                const auto name = [&](Symbol each) -> auto& { return table_->name(each); };
                if (left.from != right.from || left.label == right.label)
                    return std::pair{left.from, left.to} < std::pair{right.from, right.to};
                return std::ranges::lexicographical_compare(left.label, right.label, {}, name, name);
            });
        moves.erase(std::ranges::unique(moves).begin(), moves.end());
        return std::move(reading_);
    }

private:
    std::optional<Diagnostic> addStates(const XmlElement& whole) {
        static const QRegularExpression letterAndNumber{QStringLiteral(R"(^(\p{L})(\d+)$)")};
        automata::Automaton& automaton = reading_.automaton;
        IndexedNames namesakes;
        const SavedAutomaton::State* start = nullptr;
        for (const SavedAutomaton::State& state : saved_.states) {
            if (stateOf_.contains(state.id))
                return state.element->error(
                    Tr::tr("The states %1 and %2 have the same id.")
                        .arg(shownName(saved_.states[stateOf_[state.id]]), shownName(state)));
            if (state.isStart && start != nullptr)
                return state.element->error(
                    Tr::tr("Both %1 and %2 are start states, but there can be only one.")
                        .arg(shownName(*start), shownName(state)));
            if (state.isStart) {
                start = &state;
                automaton.start = automaton.states.size();
            }
            stateOf_.insert(state.id, automaton.states.size());
            const std::string name = shownName(state).replace(letterAndNumber, R"(\1_\2)").toStdString();
            automaton.states.push_back(
                {table_->isTaken(name) ? namesakes.next(*table_, stemOf(name)) : table_->variable(name),
                 state.isAccepting});
        }
        if (saved_.states.empty())
            return whole.error(Tr::tr("The automaton has no states."));
        if (start == nullptr)
            return whole.error(
                Tr::tr("The automaton has no start state. In JFLAP, right-click a state such as "
                       "%1 and choose “Initial”.")
                    .arg(shownName(saved_.states.front())));
        return {};
    }

    std::optional<Diagnostic> addMove(const SavedAutomaton::Move& move) {
        if (!stateOf_.contains(move.from))
            return move.element->error(
                Tr::tr("A move leaves the state with the id “%1”, but there is no such state.")
                    .arg(move.from));
        const automata::StateId from = stateOf_[move.from];
        if (!stateOf_.contains(move.to))
            return move.element->error(
                Tr::tr("A move leads from %1 to the state with the id “%2”, but there is no such state.")
                    .arg(shownName(saved_.states[from]), move.to));
        for (Symbols& label : labelsOf(move))
            reading_.automaton.moves.push_back({from, std::move(label), stateOf_[move.to]});
        return {};
    }

    /// One label, or one for each character of a range such as [0-9], which only JFLAP 7 knows.
    std::vector<Symbols> labelsOf(const SavedAutomaton::Move& move) {
        const QString& text = move.label;
        if (saved_.alphabet && saved_.alphabet->contains(text))
            return {terminalsOf(text)};
        if (text == u"λ" || text == u"ε") {
            remark(move,
                   Tr::tr("The label “%1” was read as the empty word. JFLAP itself needs an empty label."));
            return {Symbols{}};
        }
        if (!saved_.alphabet && isCharacterRange(text)) {
            std::vector<Symbols> labels;
            for (uint each = text[1].unicode(); each <= text[3].unicode(); ++each)
                labels.push_back(terminalsOf(QChar{each}));
            return labels;
        }
        if (!saved_.alphabet && text.contains(u'['))
            remark(move,
                   Tr::tr("The label “%1” was read as one string, bracket included. JFLAP takes a bracket "
                          "for the start of a range. Write one range, such as [a-c], on each move."));
        else if (text.size() > 1 && text.contains(u','))
            remark(move,
                   Tr::tr("The label “%1” was read as one string, comma included, as JFLAP reads it. For "
                          "a choice, draw one move for each terminal."));
        return {terminalsOf(text)};
    }

    Symbols terminalsOf(const QString& label) {
        Symbols terminals;
        for (const QString& name :
             saved_.alphabet ? saved_.alphabet->split(label) : JflapAlphabet{}.split(label))
            if (!saved_.alphabet || name != u" ")
                terminals.push_back(table_->terminal(name.toStdString()));
        return terminals;
    }

    void remark(const SavedAutomaton::Move& move, const QString& pattern) {
        if (remarked_.contains(move.label))
            return;
        remarked_.insert(move.label);
        reading_.remarks.push_back(move.element->error(pattern.arg(move.label)));
        reading_.remarks.back().severity = Diagnostic::Severity::Remark;
    }

    SavedAutomaton saved_;
    std::shared_ptr<SymbolTable> table_ = std::make_shared<SymbolTable>();
    AutomatonReading reading_{.automaton = {.symbols = table_}};
    QHash<QString, automata::StateId> stateOf_;
    QSet<QString> remarked_;
};

} // namespace

Result<AutomatonReading, Diagnostic> readJflapAutomaton(const QByteArray& bytes) {
    const auto text = decodeText(bytes);
    if (!text)
        return text.error();
    if (!looksLikeXml(*text))
        return Diagnostic{.message = Tr::tr("This is not a JFLAP file.")};
    const auto tree = readXml(*text);
    if (!tree)
        return tree.error();
    const JflapContent content = jflapContent(*tree);
    if (content.kind != JflapKind::FiniteAutomaton)
        return content.refusal;
    const XmlElement& structure = *content.element;
    return AutomatonAssembler{content.isVersion8 ? savedByJflap8(structure) : savedByJflap7(structure)}
        .assemble(structure);
}

} // namespace gramstep
