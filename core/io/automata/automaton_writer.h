#pragma once

#include "core/automata/automaton.h"
#include "core/io/jflap_writer.h"

#include <QJsonObject>

namespace gramstep {

/// A .jff file, with the states in columns by their distance from the start. Terminals are renamed as in
/// jflapGrammar(), and the error says if characters run out.
Result<JflapExport, QString> jflapAutomaton(const Automaton& automaton);

/// `{"states": [...], "start": "S", "accepting": [...], "moves": [["S", "a", "A"]...]}` of a simple
/// automaton.
QJsonObject toJson(const Automaton& automaton);

} // namespace gramstep
