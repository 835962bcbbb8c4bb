#pragma once

#include "core/parsing/chart.h"
#include "core/parsing/parse_tree.h"
#include "core/parsing/tree_count.h"

#include <unordered_map>

namespace gramstep::parsing {

/// The shared packed parse forest (SPPF) of one word: all its trees, counted and ranked without being listed.
///
/// The forest is implicit. Its nodes are the chart's items, and its packed nodes are their backpointers; a
/// tree picks one backpointer at each node. A cycle means infinitely many trees. Only two things are stored,
/// once they are needed: an item's number of trees, and the backpointer of its tree 0. So a Forest is not for
/// two threads at once. Each call gives nothing when its budget runs out.
class Forest {
public:
    explicit Forest(Chart chart) : chart_{std::move(chart)} {}

    bool isMember() const { return chart_.holds(chart_.goal()); }
    /// Dynamic programming over the items, in O(|G| n³) the first time.
    std::optional<TreeCount> count(Budget& budget);
    /// Unranking: different ranks below count() give different trees. Tree 0 needs no counting and passes
    /// through no cycle. Nothing also when there is no such tree. Counting aside, a node costs a call of
    /// Chart::backpointers(), and a search along unit rules when its item is first met.
    std::optional<ParseTree> tree(std::uint64_t rank, Budget& budget);

private:
    /// A backpointer, and the rank of the tree among those that have it at their root.
    struct Choice {
        Backpointer backpointer;
        std::uint64_t rank = 0;
    };

    std::optional<TreeCount> count(const ChartItem& item, Budget& budget);
    std::optional<TreeCount> count(const Backpointer& backpointer, Budget& budget);
    bool findFirstBackpointers(const ChartItem& item, Budget& budget);
    std::optional<Choice> choose(const ChartItem& item, std::uint64_t rank, Budget& budget);
    std::optional<std::array<std::uint64_t, 2>> ranksOfChildren(const Choice& choice, Budget& budget);

    Chart chart_;
    std::unordered_map<ChartItem, TreeCount, ChartItemHash> counts_;
    /// The backpointer of an item's tree 0. These backpointers form no cycle.
    std::unordered_map<ChartItem, Backpointer, ChartItemHash> firstBackpointers_;
};

} // namespace gramstep::parsing
