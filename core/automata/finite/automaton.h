#pragma once

#include "core/grammar/grammar.h"

#include <cassert>

namespace gramstep::automata {

/// A position in Automaton::states.
using StateId = std::size_t;

/// A finite automaton, as a list of states and a list of moves (transitions). It may be nondeterministic, and
/// a move may read any word. It is *simple* if every move reads exactly one terminal: an NFA without ε-moves.
struct Automaton {
    struct State {
        /// A variable, so that a state and the variable that stands for it are written alike.
        Symbol name;
        bool isAccepting = false;
    };
    struct Move {
        StateId from = 0;
        /// Terminals; none for an ε-move.
        Symbols label;
        StateId to = 0;

        /// For a move of a simple automaton.
        Symbol terminal() const {
            assert(label.size() == 1);
            return label.front();
        }
        auto operator<=>(const Move&) const = default;
    };

    std::shared_ptr<const SymbolTable> symbols;
    /// Never empty.
    std::vector<State> states;
    StateId start = 0;
    std::vector<Move> moves;

    const std::string& name(StateId state) const { return symbols->name(states[state].name); }
};

/// For each state, the positions of the moves that leave it.
std::vector<std::vector<std::size_t>> movesByState(const Automaton& automaton);

/// The terminals on the moves, sorted by name.
Symbols alphabetOf(const Automaton& automaton);

/// Two moves of a simple automaton that read the same terminal in the same state, if any. O(m log m) for m
/// moves.
std::optional<std::pair<std::size_t, std::size_t>> findNondeterminism(const Automaton& automaton);

/// Work enough for any construction whose result is about as large as its input, and for a DFA of some ten
/// thousand states besides.
constexpr std::uint64_t automatonWork(std::size_t inputSize) {
    return 1'000'000 + std::uint64_t{32} * inputSize;
}

} // namespace gramstep::automata
