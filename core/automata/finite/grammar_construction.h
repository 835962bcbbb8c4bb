#pragma once

#include "core/automata/finite/automaton.h"
#include "core/grammar/phrase_grammar.h"

namespace gramstep::automata {

/// The right-linear grammar of an automaton, and the piece of the automaton that each rule comes from.
struct GrammarConstruction {
    /// One production a step: p → wq for each move, in order, and then q → ε for each accepting state.
    PhraseGrammar grammar;
    /// The state of each ε-rule, in order.
    std::vector<StateId> accepting;
};

/// Finite automaton to right-linear grammar. Any automaton will do: an ε-move gives a unit rule, and a longer
/// label a longer rule. Linear.
GrammarConstruction buildGrammar(const Automaton& automaton);

} // namespace gramstep::automata
