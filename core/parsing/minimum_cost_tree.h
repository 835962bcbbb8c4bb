#pragma once

#include "core/parsing/chart.h"

#include <functional>
#include <unordered_map>

namespace gramstep::parsing {

using BackpointerMap = std::unordered_map<ChartItem, Backpointer, ChartItemHash>;

/// The backpointers of a minimum-cost tree of `goal`, by Knuth's generalisation of Dijkstra's algorithm
/// (1977). `goal` must hold, and `ruleCosts` has the cost of one use of each rule. An item that `isGiven` is
/// a leaf of cost 0 and gets no backpointer. Nothing when the budget runs out.
///
/// O(b log b) for the b backpointers below the goal, plus the work of Chart::backpointers() for their items;
/// b is O(|G| n³).
std::optional<BackpointerMap> minimumCostTree(const Chart& chart, const ChartItem& goal,
                                              const std::function<bool(const ChartItem&)>& isGiven,
                                              std::span<const std::uint8_t> ruleCosts, Budget& budget);

} // namespace gramstep::parsing
