#include "core/io/jflap/automaton_writer.h"

#include <QHash>
#include <QPoint>
#include <QXmlStreamWriter>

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
    std::vector<QPoint> places;
    places.reserve(columnOf.size());
    // JFLAP draws straight lines, which would run through the states of a level row.
    for (const int column : columnOf)
        places.emplace_back(80 + 140 * column, 80 + 120 * filled[column]++ + 50 * (column % 2));
    return places;
}

} // namespace

Result<JflapExport, QString> jflapAutomaton(const automata::Automaton& automaton) {
    const auto characters = JflapCharacters::ofAutomaton(automaton);
    if (!characters)
        return characters.error();
    JflapExport result{.renamings = characters->renamings()};
    QXmlStreamWriter xml{&result.xml};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", "fa");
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
    for (const automata::Automaton::Move& move : automaton.moves) {

        xml.writeStartElement("transition");
        xml.writeTextElement("from", QString::number(move.from));
        xml.writeTextElement("to", QString::number(move.to));
        xml.writeTextElement("read", characters->spell(move.label));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return result;
}

} // namespace gramstep
