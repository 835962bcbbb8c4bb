#pragma once

#include "core/automata/subset_construction.h"

namespace gramstep {

/// A word on an automaton, with all choices followed at once.
struct WordRun {
    /// The states reached after 0, 1, 2… terminals. It ends early, before the first empty set.
    std::vector<StateSet> reached;
    /// The moves of one path that gets as far as any, and that accepts if any does.
    std::vector<std::size_t> path;
    bool isAccepted = false;
};

/// Needs a simple automaton. Gives nothing if the budget runs out. O(word × automaton).
std::optional<WordRun> runWord(const Automaton& automaton, SymbolSpan word, Budget& budget);

} // namespace gramstep
