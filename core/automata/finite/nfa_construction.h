#pragma once

#include "core/automata/finite/automaton.h"

namespace gramstep::automata {

/// The automaton of a grammar of type 3, and the piece of it that each rule gives.
struct NfaConstruction {
    struct Step {
        /// The state of the rule's head.
        StateId state = 0;
        /// Absent for A → ε, which makes the state accepting instead.
        std::optional<std::size_t> move;
    };

    /// Simple. Its states are the grammar's variables, in order, and then the extra state.
    Automaton nfa;
    /// One for each rule, in order.
    std::vector<Step> steps;
    /// The accepting state that the rules A → a lead to, if there is such a rule.
    std::optional<StateId> extraState;
};

/// Regular grammar to NFA: a state for each variable, and a move for each rule A → aB or A → a. The grammar
/// must have type 3. Linear.
NfaConstruction buildNfa(const Grammar& grammar);

} // namespace gramstep::automata
