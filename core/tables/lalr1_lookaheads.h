#pragma once

#include "core/tables/lr_automaton.h"

namespace gramstep::tables {

/// Gives the kernels and the reductions of an LR(0) automaton their LALR(1) lookaheads, by DeRemer and
/// Pennello's method. No LR(1) state is made: each transition on a variable gets the set of what may follow
/// it there. It takes O(states × |G|) unions. Returns false when the budget runs out.
bool addLalr1Lookaheads(LrAutomaton& states, const FirstFollow& sets, Budget& budget);

} // namespace gramstep::tables
