#pragma once

#include "core/tables/lr_table.h"

namespace gramstep::tables {

/// Tells whether a reduce/reduce conflict is also one of LR(1), without building LR(1) states.
///
/// It is when one stack gives both items the lookahead. So the two are traced backwards in step through the
/// LR(0) states, as in Pager's lane tracing, until each has reached a rule that supplies it. At worst that
/// visits every pair of items of every state.
class LaneTracer {
public:
    /// The table must outlive the tracer.
    explicit LaneTracer(const LrTable& table);

    /// Both rules must be complete in the cell's state. Nothing when the budget runs out.
    std::optional<bool> shareLookahead(Cell cell, std::uint32_t firstRule, std::uint32_t secondRule,
                                       Budget& budget);

private:
    /// A state and two of its items, each of which still needs the lookahead from its context unless it is
    /// gone.
    using Lanes = std::pair<StateId, std::array<std::optional<DottedRule>, 2>>;

    std::vector<Lanes> stepBack(const Lanes& lanes, Lookahead lookahead, Budget& budget);

    const LrTable& table_;
    std::vector<std::vector<StateId>> predecessors_;
    Closure closure_;
};

} // namespace gramstep::tables
