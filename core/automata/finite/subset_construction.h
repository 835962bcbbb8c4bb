#pragma once

#include "core/automata/finite/automaton.h"
#include "core/grammar/budget.h"

namespace gramstep::automata {

/// States in ascending order.
using StateSet = std::vector<StateId>;

/// The table of the subset (powerset) construction (Rabin and Scott, 1959): a row for each set of states that
/// some word reaches, and a column for each terminal.
///
/// Rows are found breadth first, so they are ordered by the shortest word that reaches them, and their
/// parents form the search tree. The rows from `filled` on are the queue. The empty set is a row like any
/// other, the dead state, which makes the DFA complete.
struct SubsetTable {
    struct Row {
        StateSet states;
        /// The row whose step found this one, and on which terminal. Unused in row 0.
        std::size_t parent = 0;
        Symbol terminal;
        /// The row that each terminal of the alphabet leads to. Empty until the row is filled.
        std::vector<std::size_t> next;
    };

    Symbols alphabet;
    std::vector<Row> rows;
    /// Step i fills row i. The budget or the goal leaves the later rows open.
    std::size_t filled = 0;

    bool isComplete() const { return filled == rows.size(); }
    /// How many rows have been found after so many steps.
    std::size_t foundAfter(std::size_t steps) const;
    Symbols shortestWordTo(std::size_t row) const;
};

/// The automaton must be simple. Stops before it fills the first row that `isGoal`. There are up to 2ⁿ rows
/// for n states, and each costs a pass over the moves of its states and a look-up for each terminal.
SubsetTable exploreSubsets(const Automaton& nfa, StateSet start, Budget& budget,
                           const std::function<bool(const StateSet&)>& isGoal = {});

struct SubsetConstruction {
    SubsetTable table;
    /// State i is row i, and the moves are those of the filled rows, row by row.
    Automaton dfa;
};

/// NFA to DFA (determinisation), by exploreSubsets() from the start state. The automaton must be simple.
SubsetConstruction buildDfa(const Automaton& nfa, Budget& budget);

} // namespace gramstep::automata
