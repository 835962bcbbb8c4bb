#pragma once

#include "core/automata/finite/subset_construction.h"

namespace gramstep::automata {

/// The run of an NFA on a word, with all paths followed at once.
struct WordRun {
    /// The states reached after 0, 1, 2… terminals. It ends early, before the first empty set.
    std::vector<StateSet> reached;
    /// The moves of one path that gets as far as any, and that accepts if any does.
    std::vector<std::size_t> path;
    bool isAccepted = false;
};

/// NFA simulation on sets of states. The automaton must be simple. O(|w| (n + m) log n) for n states and m
/// moves. Nothing when the budget runs out.
std::optional<WordRun> runWord(const Automaton& automaton, SymbolSpan word, Budget& budget);

} // namespace gramstep::automata
