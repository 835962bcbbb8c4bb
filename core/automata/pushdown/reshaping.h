#pragma once

#include "core/automata/pushdown/pushdown.h"

/// Constructions that change an automaton and keep its language. Each keeps the states in their places, puts
/// new ones after them, and takes time linear in its result.
namespace gramstep::automata {

struct Reshaped {
    enum class Kind : std::uint8_t { Acceptance, SinglePops, ShortPushes };
    struct Origin {
        /// The old move that this is, or is a part of.
        std::optional<std::size_t> move;
        /// Whether it is the first of those that are taken one after the other in place of the old move.
        bool isFirstPart = true;
    };

    Kind kind = Kind::Acceptance;
    Pushdown automaton;
    /// One for each move.
    std::vector<Origin> origins;
};

/// A new start state puts a new bottom symbol under the old one, and a new last state takes it off where the
/// old automaton would have accepted. The stack is empty only in that state, and no other state is final.
///
/// The old moves come first, then the move from the new start, those into the last state, and its loops.
Reshaped withAcceptance(const Pushdown& automaton, Acceptance acceptance);

/// Every move pops exactly one symbol. Needs a result of withAcceptance(), whose own bottom symbol is always
/// there for a move that popped nothing, and is never part of a longer pop.
Reshaped withSinglePops(const Pushdown& automaton);

/// Every move pushes at most two symbols.
Reshaped withShortPushes(const Pushdown& automaton);

} // namespace gramstep::automata
