#include "core/io/jflap/automaton_writer.h"

#include "core/automata/pushdown/reshaping.h"
#include "core/grammar/new_names.h"
#include "core/grammar/ranges.h"

#include <QHash>
#include <QPoint>
#include <QXmlStreamWriter>

#include <algorithm>

namespace gramstep {
namespace {

/// Breadth first from the start state. States that it does not reach fill the first column.
std::vector<QPoint> jflapPlacesOf(const automata::Automaton& automaton) {
    const auto leaving = automata::movesByState(automaton);
    std::vector<int> columnOf(automaton.states.size());
    std::vector<automata::StateId> queue{automaton.start};
    for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const std::size_t move : leaving[queue[at]]) {
            if (const automata::StateId to = automaton.moves[move].to;
                to != automaton.start && columnOf[to] == 0) {
                columnOf[to] = columnOf[queue[at]] + 1;
                queue.push_back(to);
            }
        }
    }
    QHash<int, int> filled;
    // JFLAP draws straight lines, which would run through the states of a level row.
    return mapped(columnOf, [&](int column) {
        return QPoint{80 + 140 * column, 80 + 120 * filled[column]++ + 50 * (column % 2)};
    });
}

/// `writeLabel` writes the fields of a move, given its position.
QByteArray automatonXml(const char* type, const automata::Automaton& automaton,
                        const std::function<void(QXmlStreamWriter&, std::size_t)>& writeLabel) {
    QByteArray bytes;
    QXmlStreamWriter xml{&bytes};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", type);
    xml.writeStartElement("automaton");
    const std::vector<QPoint> places = jflapPlacesOf(automaton);
    for (automata::StateId state = 0; state < automaton.states.size(); ++state) {
        xml.writeStartElement("state");
        xml.writeAttribute("id", QString::number(state));
        xml.writeAttribute("name", QString::fromStdString(automaton.name(state)));
        xml.writeTextElement("x", QString::number(places[state].x()));
        xml.writeTextElement("y", QString::number(places[state].y()));
        if (state == automaton.start)
            xml.writeEmptyElement("initial");
        if (automaton.states[state].isAccepting)
            xml.writeEmptyElement("final");
        xml.writeEndElement();
    }
    for (std::size_t at = 0; at < automaton.moves.size(); ++at) {
        xml.writeStartElement("transition");
        xml.writeTextElement("from", QString::number(automaton.moves[at].from));
        xml.writeTextElement("to", QString::number(automaton.moves[at].to));
        writeLabel(xml, at);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

automata::Pushdown acceptingByDefault(automata::Pushdown automaton) {
    using enum automata::Acceptance;
    if (automaton.acceptance == Both)
        return withAcceptance(automaton, FinalState).automaton;
    for (automata::Automaton::State& state : automaton.states)
        state.isAccepting = state.isAccepting && automaton.acceptance == FinalState;
    if (automaton.acceptance == FinalState && !automaton.hasFinalState()) {
        const auto table = std::make_shared<SymbolTable>(*automaton.symbols);
        automaton.states.push_back({newVariable(*table, "p"), true});
        automaton.symbols = table;
    }
    return automaton;
}

} // namespace

Result<JflapExport, QString> jflapAutomaton(const automata::Automaton& automaton) {
    const auto characters = JflapCharacters::ofAutomaton(automaton);
    if (!characters)
        return characters.error();
    const auto writeLabel = [&](QXmlStreamWriter& xml, std::size_t move) {
        xml.writeTextElement("read", characters->spell(automaton.moves[move].label));
    };
    return JflapExport{automatonXml("fa", automaton, writeLabel), characters->renamings()};
}

Result<JflapExport, QString> jflapAutomaton(automata::Pushdown automaton) {
    automaton = acceptingByDefault(std::move(automaton));
    const auto input = JflapCharacters::ofPushdownInput(automaton);
    const auto stack = JflapCharacters::ofStack(automaton);
    if (!input || !stack)
        return (input ? stack : input).error();
    const auto writeLabel = [&](QXmlStreamWriter& xml, std::size_t move) {
        xml.writeTextElement("read", input->spell(automaton.moves[move].read));
        xml.writeTextElement("pop", stack->spell(automaton.moves[move].pop));
        xml.writeTextElement("push", stack->spell(automaton.moves[move].push));
    };
    JflapExport result{automatonXml("pda", diagramOf(automaton), writeLabel), input->renamings()};
    for (const Renaming& renaming : stack->renamings())
        if (std::ranges::count(input->renamings(), renaming) == 0)
            result.renamings.push_back(renaming);
    return result;
}

} // namespace gramstep
