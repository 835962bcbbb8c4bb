#include "core/parsing/minimum_cost_tree.h"

#include <cassert>
#include <queue>

namespace gramstep::parsing {
namespace {

/// Every backpointer is kept until the end, so this is a charge for memory.
constexpr std::uint64_t workPerWeightedBackpointer = 1000;

struct WeightedBackpointer {
    ChartItem item;
    /// Nothing for an item that is given.
    std::optional<Backpointer> backpointer;
    /// Of its rule, and of its children that are settled.
    std::uint64_t cost = 0;
    std::uint32_t openChildren = 0;
};

struct WeightedItem {
    /// The backpointers of which it is a child.
    std::vector<std::size_t> users;
    bool isSettled = false;
};

} // namespace

/// Collects the hypergraph below the goal, then settles its items in the order of their cost.
std::optional<BackpointerMap> minimumCostTree(const Chart& chart, const ChartItem& goal,
                                              const std::function<bool(const ChartItem&)>& isGiven,
                                              std::span<const std::uint8_t> ruleCosts, Budget& budget) {
    std::vector<WeightedBackpointer> backpointers;
    std::unordered_map<ChartItem, WeightedItem, ChartItemHash> items{{goal, {}}};
    for (std::vector<ChartItem> waiting{goal}; !waiting.empty();) {
        const ChartItem item = waiting.back();
        waiting.pop_back();
        if (isGiven(item)) {
            backpointers.push_back({.item = item});
            continue;
        }
        const bool isVariable = chart.grammar().isVariable(item.part);
        const std::vector<Backpointer> ways = chart.backpointers(item);
        if (!budget.spend(chart.workOfBackpointers(item) + workPerWeightedBackpointer * ways.size()))
            return std::nullopt;
        for (const Backpointer& backpointer : ways) {
            for (const ChartItem& child : backpointer.children()) {
                const auto [entry, isNew] = items.try_emplace(child);
                entry->second.users.push_back(backpointers.size());
                if (isNew)
                    waiting.push_back(child);
            }
            backpointers.push_back(
                {item, backpointer, isVariable ? ruleCosts[backpointer.rule] : 0U, backpointer.childCount});
        }
    }

    using Candidate = std::pair<std::uint64_t, std::size_t>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue;
    for (std::size_t i = 0; i < backpointers.size(); ++i) {
        if (backpointers[i].openChildren == 0)
            queue.emplace(backpointers[i].cost, i);
    }
    BackpointerMap cheapest;
    while (!items[goal].isSettled) {
        assert(!queue.empty());
        const WeightedBackpointer& best = backpointers[queue.top().second];
        queue.pop();
        if (std::exchange(items[best.item].isSettled, true))
            continue;
        if (best.backpointer)
            cheapest.emplace(best.item, *best.backpointer);
        for (const std::size_t user : items[best.item].users) {
            backpointers[user].cost = BinaryGrammar::addLengths(backpointers[user].cost, best.cost);
            if (--backpointers[user].openChildren == 0)
                queue.emplace(backpointers[user].cost, user);
        }
    }
    return cheapest;
}

} // namespace gramstep::parsing
