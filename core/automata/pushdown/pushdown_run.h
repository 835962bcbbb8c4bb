#pragma once

#include "core/automata/pushdown/pushdown.h"

#include <stop_token>

namespace gramstep::automata {

struct PushdownRun {
    /// Positions in Pushdown::moves.
    std::vector<std::size_t> moves;
    /// How many of them were prescribed.
    std::size_t chosen = 0;
    bool accepts = false;
    /// How much of the word it reads.
    std::size_t read = 0;
};

/// Takes the chosen moves as far as they apply. From there it accepts if any run does, and else reads as much
/// as any run can.
///
/// It parses the word with the automaton's grammar, whose leftmost derivations are the accepting runs. So it
/// is exact, and loops that read nothing do no harm. Nothing if that grammar would have more than `maxSize`
/// symbols, or parsing exceeds its budget.
std::optional<PushdownRun> findRun(const Pushdown& automaton, SymbolSpan word,
                                   std::span<const std::size_t> chosen, std::size_t maxSize,
                                   const std::stop_token& stop = {});

} // namespace gramstep::automata
