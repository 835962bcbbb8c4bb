#pragma once

#include "core/tables/lr_items.h"
#include "core/tables/parse_table.h"

namespace gramstep::tables {

struct Transition {
    Symbol symbol;
    StateId target = 0;
};

/// A complete item, and the columns in which it reduces. Rule 0 accepts.
struct Reduction {
    std::uint32_t rule = 0;
    LookaheadSet lookaheads;
};

/// Only the kernel is stored: Closure gives the other items. Each list is sorted by its first field.
struct LrState {
    ItemSet kernel;
    std::vector<Transition> transitions;
    std::vector<Reduction> reductions;

    /// The goto function.
    std::optional<StateId> after(Symbol symbol) const {
        const auto found = std::ranges::lower_bound(transitions, symbol, {}, &Transition::symbol);
        return found != transitions.end() && found->symbol == symbol ? std::optional{found->target}
                                                                     : std::nullopt;
    }
};

/// State 0 is the start. The others are numbered breadth-first and in the order of the items, as textbooks
/// do. No state follows the end marker.
using LrAutomaton = std::vector<LrState>;

enum class ItemKind : std::uint8_t { Lr0, Lr1 };

/// Knuth's canonical collection of item sets, for the sets of an augmented grammar. A state costs its
/// closure, and there can be exponentially many. Nothing when the budget runs out.
std::optional<LrAutomaton> canonicalCollection(const FirstFollow& sets, ItemKind kind, Budget& budget);

/// For each state of the LR(0) or LALR(1) automaton, the LR(1) states that have its core. Linear.
std::vector<std::vector<StateId>> statesByCore(const LrAutomaton& merged, const LrAutomaton& canonical);

} // namespace gramstep::tables
