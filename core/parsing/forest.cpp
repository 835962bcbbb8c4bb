#include "core/parsing/forest.h"

#include <cassert>

namespace gramstep::parsing {
namespace {

/// Charged for each node of a tree: the tree of ε alone can be exponentially large.
constexpr std::uint64_t workPerTreeNode = 1000;
constexpr std::uint64_t workPerCountedBackpointer = 32;

/// Splits a number into its even and its odd bits (Morton order), a bijection from numbers to pairs.
std::array<std::uint64_t, 2> deinterleaveBits(std::uint64_t number) {
    std::array<std::uint64_t, 2> halves{};
    for (unsigned bit = 0; number != 0; ++bit, number >>= 1U)
        halves[bit % 2] |= (number & 1U) << (bit / 2);
    return halves;
}

} // namespace

std::optional<TreeCount> Forest::count(Budget& budget) {
    return isMember() ? count(chart_.goal(), budget) : TreeCount{};
}

/// Depth-first search. An item counts as infinite while it is on the stack: meeting it again closes a cycle,
/// and since every item of the chart has a tree, the cycle gives infinitely many.
std::optional<TreeCount> Forest::count(const ChartItem& item, Budget& budget) {
    if (const auto known = counts_.find(item); known != counts_.end())
        return known->second;
    struct Open {
        ChartItem item;
        std::vector<Backpointer> backpointers;
        std::size_t backpointer = 0;
        std::size_t child = 0;
        TreeCount product{1};
        TreeCount sum{0};
    };
    const TreeCount ceiling = chart_.grammar().hasCycle() ? TreeCount::infinite() : TreeCount::more();
    std::vector<Open> open;
    const auto enter = [&](const ChartItem& next) {
        counts_.emplace(next, TreeCount::infinite());
        std::vector<Backpointer>& backpointers =
            open.emplace_back(Open{next, chart_.backpointers(next)}).backpointers;
        // Beginning with the middle split keeps the stack shallow, and reaches the ceiling soonest.
        std::ranges::rotate(backpointers, backpointers.begin() + std::ssize(backpointers) / 2);
        return budget.spend(chart_.workOfBackpointers(next) +
                            workPerCountedBackpointer * backpointers.size());
    };

    for (bool goesOn = enter(item); goesOn && !open.empty();) {
        Open& top = open.back();
        if (top.backpointer == top.backpointers.size() || top.sum == ceiling) {
            counts_[top.item] = top.sum;
            open.pop_back();
        } else if (top.child == top.backpointers[top.backpointer].childCount) {
            top.sum = top.sum + std::exchange(top.product, TreeCount{1});
            top.child = 0;
            ++top.backpointer;
        } else if (const ChartItem next = top.backpointers[top.backpointer].items[top.child];
                   counts_.contains(next)) {
            top.product = top.product * counts_[next];
            ++top.child;
        } else {
            goesOn = enter(next);
        }
    }
    for (const Open& unfinished : open)
        counts_.erase(unfinished.item);
    return open.empty() ? std::optional{counts_[item]} : std::nullopt;
}

std::optional<TreeCount> Forest::count(const Backpointer& backpointer, Budget& budget) {
    TreeCount product{1};
    for (const ChartItem& child : backpointer.children()) {
        const auto factor = count(child, budget);
        if (!factor)
            return std::nullopt;
        product = product * *factor;
    }
    return product;
}

/// Breadth-first search, among the items with the same span, for a backpointer whose children all have
/// shorter spans. Sets the first backpointer of every item on the path to it.
bool Forest::findFirstBackpointers(const ChartItem& item, Budget& budget) {
    const BinaryGrammar& grammar = chart_.grammar();
    if (item.isEmpty()) {
        const std::vector<Backpointer> backpointers = chart_.backpointers(item);
        firstBackpointers_[item] =
            grammar.isPair(item.part)
                ? backpointers.front()
                : *std::ranges::find(backpointers, grammar.shortestBody(item.part), &Backpointer::body);
        return budget.spend(chart_.workOfBackpointers(item));
    }

    std::vector<ChartItem> queue{item};
    std::unordered_map<ChartItem, std::pair<ChartItem, Backpointer>, ChartItemHash> cameFrom{{item, {}}};
    for (std::size_t i = 0; i < queue.size() && budget.spend(chart_.workOfBackpointers(queue[i])); ++i) {
        ChartItem current = queue[i];
        for (const Backpointer& backpointer : chart_.backpointers(current)) {
            const auto children = backpointer.children();
            const auto same =
                std::ranges::find_if(children, [&](ChartItem each) { return each.hasSpanOf(item); });
            if (same == children.end()) {
                firstBackpointers_.emplace(current, backpointer);
                for (; current != item; current = cameFrom[current].first)
                    firstBackpointers_.insert(cameFrom[current]);
                return true;
            }
            if (cameFrom.try_emplace(*same, current, backpointer).second)
                queue.push_back(*same);
        }
    }
    return false;
}

/// Rank 0 goes to the first backpointer. The next ranks go to the backpointers with finitely many trees, and
/// the rest to the others in turn. So the rank shrinks whenever a backpointer other than the first is chosen,
/// which makes every tree finite.
std::optional<Forest::Choice> Forest::choose(const ChartItem& item, std::uint64_t rank, Budget& budget) {
    const bool hasFirst = firstBackpointers_.contains(item) || findFirstBackpointers(item, budget);
    if (!hasFirst || !budget.spend(chart_.workOfBackpointers(item)))
        return std::nullopt;
    const Backpointer first = firstBackpointers_[item];
    if (rank == 0)
        return Choice{first, 0};
    std::vector<Backpointer> backpointers = chart_.backpointers(item);
    const auto place = std::ranges::find(backpointers, first);
    assert(place != backpointers.end());
    std::rotate(backpointers.begin(), place, place + 1);

    std::vector<Backpointer> infinite;
    std::uint64_t reserved = 0;
    for (const Backpointer& backpointer : backpointers) {
        const auto trees = count(backpointer, budget);
        if (!trees)
            return std::nullopt;
        if (trees->isInfinite()) {
            reserved += backpointer == first ? 1 : 0;
            infinite.push_back(backpointer);
        } else if (!trees->isExact() || rank - reserved < trees->value()) {
            return Choice{backpointer, rank - reserved};
        } else {
            rank -= trees->value();
        }
    }
    if (infinite.empty())
        return std::nullopt;
    return Choice{infinite[rank % infinite.size()], rank / infinite.size()};
}

/// Splits a rank between two children: in mixed radix if either count is exact, else bit by bit.
std::optional<std::array<std::uint64_t, 2>> Forest::ranksOfChildren(const Choice& choice, Budget& budget) {
    const std::uint64_t rank = choice.rank;
    if (rank == 0 || choice.backpointer.childCount < 2)
        return {{rank, 0}};
    const auto left = count(choice.backpointer.items[0], budget);
    const auto right = count(choice.backpointer.items[1], budget);
    if (!left || !right)
        return std::nullopt;
    if (right->isExact())
        return {{rank / right->value(), rank % right->value()}};
    if (left->isExact())
        return {{rank % left->value(), rank / left->value()}};
    return deinterleaveBits(rank);
}

std::optional<ParseTree> Forest::tree(std::uint64_t rank, Budget& budget) {
    if (!isMember())
        return std::nullopt;
    const BinaryGrammar& grammar = chart_.grammar();
    std::vector<ParseTree::PreorderNode> preorder;
    std::vector<std::pair<ChartItem, std::uint64_t>> waiting{{chart_.goal(), rank}};
    while (!waiting.empty()) {
        const auto [item, wanted] = waiting.back();
        waiting.pop_back();
        const auto choice = choose(item, wanted, budget);
        const auto ranks = choice ? ranksOfChildren(*choice, budget) : std::nullopt;
        if (!ranks || !budget.spend(workPerTreeNode))
            return std::nullopt;
        if (!grammar.isPair(item.part))
            preorder.push_back({grammar.symbol(item.part), grammar.symbolCount(choice->backpointer.body())});
        for (std::size_t i = choice->backpointer.childCount; i-- > 0;)
            waiting.emplace_back(choice->backpointer.items[i], (*ranks)[i]);
    }
    return ParseTree{preorder};
}

} // namespace gramstep::parsing
