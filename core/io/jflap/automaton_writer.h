#pragma once

#include "core/automata/finite/automaton.h"
#include "core/io/jflap/characters.h"

namespace gramstep {

/// A .jff file, with the states in columns by their distance from the start. The error says if characters run
/// out.
Result<JflapExport, QString> jflapAutomaton(const automata::Automaton& automaton);

} // namespace gramstep
