#pragma once

#include "core/automata/finite/automaton.h"

namespace gramstep::automata {

/// What must hold, once the whole word is read, for a run to accept.
enum class Acceptance : std::uint8_t { FinalState, EmptyStack, Both };

/// "final", "empty" or "both", as in `%accept`, `--accept` and JSON.
std::string_view idOf(Acceptance acceptance);
std::optional<Acceptance> findAcceptance(std::string_view id);

/// A nondeterministic pushdown automaton (PDA), as general as JFLAP's: a move may read, pop and push any
/// strings, and one that pops nothing also applies to an empty stack.
///
/// Stacks are written with the top first. A stack symbol may be of either kind, which only decides how it is
/// typeset, so the symbols of a grammar can go on the stack as they are.
struct Pushdown {
    struct Move {
        StateId from = 0;
        Symbols read;
        Symbols pop;
        StateId to = 0;
        Symbols push;

        auto operator<=>(const Move&) const = default;
    };

    std::shared_ptr<const SymbolTable> symbols;
    /// Never empty.
    std::vector<Automaton::State> states;
    StateId start = 0;
    /// All that the stack holds at first.
    Symbol bottom;
    Acceptance acceptance = Acceptance::FinalState;
    /// No move stands twice.
    std::vector<Move> moves;

    const std::string& name(StateId state) const { return symbols->name(states[state].name); }
    bool hasFinalState() const;
};

/// The same states and moves, without the stack: its state diagram.
Automaton diagramOf(const Pushdown& automaton);

/// Σ, in the order of first appearance.
Symbols inputAlphabetOf(const Pushdown& automaton);
/// Γ, beginning with the bottom symbol.
Symbols stackAlphabetOf(const Pushdown& automaton);

/// The first two moves that could both apply to one configuration, or nothing if the automaton is
/// deterministic. Quadratic in the moves of a state.
std::optional<std::pair<std::size_t, std::size_t>> findCompetingMoves(const Pushdown& automaton);

/// An instantaneous description: the state, how much of the word has been read, and the stack.
struct Configuration {
    StateId state = 0;
    std::size_t read = 0;
    Symbols stack;

    auto operator<=>(const Configuration&) const = default;
};

Configuration firstConfiguration(const Pushdown& automaton);
bool applies(const Pushdown::Move& move, const Configuration& configuration, SymbolSpan word);
/// The move must apply.
void take(const Pushdown::Move& move, Configuration& configuration);
bool isAccepting(const Pushdown& automaton, const Configuration& configuration, SymbolSpan word);

} // namespace gramstep::automata
