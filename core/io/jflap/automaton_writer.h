#pragma once

#include "core/automata/finite/automaton.h"
#include "core/io/jflap/characters.h"

namespace gramstep {

/// A .jff file, with the states in columns by their distance from the start. The error says if characters run
/// out.
Result<JflapExport, QString> jflapAutomaton(const automata::Automaton& automaton);
/// The same for a pushdown automaton. The file cannot say how it accepts, so it is written to accept the
/// right words by final state, or by empty stack if it has no final state.
Result<JflapExport, QString> jflapAutomaton(automata::Pushdown automaton);

} // namespace gramstep
