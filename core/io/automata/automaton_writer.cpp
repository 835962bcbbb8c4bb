#include "core/io/automata/automaton_writer.h"

#include <QHash>
#include <QJsonArray>
#include <QPoint>
#include <QXmlStreamWriter>

namespace gramstep {
namespace {

/// Breadth first from the start state. States that it does not reach fill the first column.
std::vector<QPoint> jflapPlacesOf(const Automaton& automaton) {
    const auto leaving = movesByState(automaton);
    std::vector<int> columnOf(automaton.states.size());
    std::vector<StateId> queue{automaton.start};
    for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const std::size_t move : leaving[queue[at]]) {
            if (const StateId to = automaton.moves[move].to; to != automaton.start && columnOf[to] == 0) {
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

Result<JflapExport, QString> jflapAutomaton(const Automaton& automaton) {
    // The terminals get the characters that they would get in a grammar.
    const auto table = std::make_shared<SymbolTable>(*automaton.symbols);
    const Symbol head = table->variable("S");
    auto result = jflapGrammar({table, head, {{{head}, alphabetOf(automaton)}}});
    if (!result)
        return result;
    QHash<QString, QString> renamed;
    for (const auto& [from, to] : result->renamings)
        renamed.insert(from, to);

    result->xml.clear();
    QXmlStreamWriter xml{&result->xml};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", "fa");
    xml.writeStartElement("automaton");
    const std::vector<QPoint> places = jflapPlacesOf(automaton);
    for (StateId state = 0; state < automaton.states.size(); ++state) {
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
    for (const Automaton::Move& move : automaton.moves) {
        QString label;
        for (const Symbol terminal : move.label) {
            const QString name = QString::fromStdString(table->name(terminal));
            label += renamed.value(name, name);
        }
        xml.writeStartElement("transition");
        xml.writeTextElement("from", QString::number(move.from));
        xml.writeTextElement("to", QString::number(move.to));
        xml.writeTextElement("read", label);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return result;
}

QJsonObject toJson(const Automaton& automaton) {
    const auto nameOf = [&](StateId state) { return QString::fromStdString(automaton.name(state)); };
    QJsonArray states;
    QJsonArray accepting;
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        states.append(nameOf(state));
        if (automaton.states[state].isAccepting)
            accepting.append(nameOf(state));
    }
    QJsonArray moves;
    for (const Automaton::Move& move : automaton.moves)
        moves.append(QJsonArray{nameOf(move.from),
                                QString::fromStdString(automaton.symbols->name(move.label.front())),
                                nameOf(move.to)});
    return {
        {"states", states}, {"start", nameOf(automaton.start)}, {"accepting", accepting}, {"moves", moves}};
}

} // namespace gramstep
