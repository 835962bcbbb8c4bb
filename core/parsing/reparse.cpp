#include "core/parsing/reparse.h"

#include "core/parsing/minimum_cost_tree.h"
#include "core/parsing/parser.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace gramstep::parsing {
namespace {

constexpr std::uint8_t costOfPreferredRule = 1;
constexpr std::uint8_t costOfOtherRule = 16;
constexpr std::uint64_t workPerReparsedNode = 1000;
constexpr std::uint64_t workPerPreparedSymbol = 100;

class Reparser {
public:
    Reparser(const ParseTree& old, const Grammar& after, std::span<const Rule> preferred, const Chart& chart)
        : old_{old}, chart_{chart}, canStay_(old.size()), isRemoved_(old.size()) {
        const std::unordered_set<Rule, RuleHash> cheap{preferred.begin(), preferred.end()};
        for (const Rule& rule : after.rules())
            ruleCosts_.push_back(cheap.contains(rule) ? costOfPreferredRule : costOfOtherRule);

        const auto stillDerives = [&](std::size_t node) { return chart.holds(itemOf(node)); };
        for (std::size_t node = 0; node < old.size(); ++node) {
            const Symbol symbol = old[node].symbol;
            isRemoved_[node] = symbol.isVariable();
            canStay_[node] =
                symbol.isTerminal() || (std::ranges::count(after.rulesOf(symbol), old.rule(node)) > 0 &&
                                        std::ranges::all_of(old.children(node), stillDerives));
            if (canStay_[node])
                staying_[itemOf(node)].push_back(node);
        }
    }

    std::optional<ReparsedTree> run(Budget& budget) {
        if (itemOf(0) == chart_.goal())
            waiting_.push_back({.node = 0});
        else if (!deriveAgain(chart_.goal(), 0, old_.size(), budget))
            return std::nullopt;
        while (!waiting_.empty()) {
            const Task task = waiting_.back();
            waiting_.pop_back();
            if (!budget.spend(workPerReparsedNode))
                return std::nullopt;
            if (task.repair != nullptr)
                follow(*task.repair, task.item);
            else if (canStay_[task.node])
                keep(task.node);
            else if (!deriveAgain(itemOf(task.node), task.node + 1, old_[task.node].end, budget))
                return std::nullopt;
        }
        return ReparsedTree{ParseTree{preorder_}, std::move(isRemoved_), std::move(isAdded_)};
    }

private:
    /// A subtree that was derived again. It may reuse the old nodes in [first, last).
    struct Repair {
        BackpointerMap backpointers;
        std::size_t first;
        std::size_t last;
    };
    /// An old node to copy, or an item of a repair to expand.
    struct Task {
        std::size_t node = 0;
        const Repair* repair = nullptr;
        ChartItem item;
    };

    ChartItem itemOf(std::size_t node) const {
        return ChartItem::of(BinaryGrammar::partOf(old_[node].symbol), old_[node].from, old_[node].to);
    }

    std::span<const std::size_t> stayingNodes(const ChartItem& item, std::size_t first,
                                              std::size_t last) const {
        const auto found = staying_.find(item);
        if (found == staying_.end())
            return {};
        return {std::ranges::lower_bound(found->second, first),
                std::ranges::lower_bound(found->second, last)};
    }

    bool deriveAgain(const ChartItem& item, std::size_t first, std::size_t last, Budget& budget) {
        const auto isGiven = [&](const ChartItem& each) { return !stayingNodes(each, first, last).empty(); };
        auto backpointers = minimumCostTree(chart_, item, isGiven, ruleCosts_, budget);
        if (backpointers)
            waiting_.push_back(
                {.repair = &repairs_.emplace_back(Repair{std::move(*backpointers), first, last}),
                 .item = item});
        return backpointers.has_value();
    }

    void keep(std::size_t node) {
        const std::vector<std::size_t> children = old_.children(node);
        preorder_.push_back({old_[node].symbol, children.size()});
        isAdded_.push_back(false);
        isRemoved_[node] = false;
        letters_ += old_[node].symbol.isTerminal() ? 1 : 0;
        for (std::size_t i = children.size(); i-- > 0;)
            waiting_.push_back({.node = children[i]});
    }

    void follow(const Repair& repair, const ChartItem& item) {
        if (const auto nodes = stayingNodes(item, repair.first, repair.last); !nodes.empty()) {
            // Several subtrees may yield ε. Prefer an unused one that stood at this position.
            const auto inPlace = std::ranges::find_if(
                nodes, [this](std::size_t node) { return old_[node].from == letters_ && isRemoved_[node]; });
            keep(inPlace != nodes.end() ? *inPlace : nodes.front());
            return;
        }
        const BinaryGrammar& grammar = chart_.grammar();
        const Backpointer& backpointer = repair.backpointers.at(item);
        if (!grammar.isPair(item.part)) {
            preorder_.push_back({grammar.symbol(item.part), grammar.symbolCount(backpointer.body())});
            isAdded_.push_back(true);
        }
        for (std::size_t i = backpointer.childCount; i-- > 0;)
            waiting_.push_back({.repair = &repair, .item = backpointer.items[i]});
    }

    const ParseTree& old_;
    const Chart& chart_;
    std::vector<std::uint8_t> ruleCosts_;
    std::vector<bool> canStay_;
    std::unordered_map<ChartItem, std::vector<std::size_t>, ChartItemHash> staying_;

    std::deque<Repair> repairs_;
    std::vector<Task> waiting_;
    std::vector<ParseTree::PreorderNode> preorder_;
    std::size_t letters_ = 0;
    std::vector<bool> isRemoved_;
    std::vector<bool> isAdded_;
};

} // namespace

std::optional<ReparsedTree> reparse(const ParseTree& tree, const Grammar& after,
                                    std::span<const Rule> preferred, Budget& budget) {
    if (!budget.spend(workPerPreparedSymbol * after.size()))
        return std::nullopt;
    const auto chart = Parser{after}.chart(tree.word(), budget);
    if (!chart || !chart->holds(chart->goal()))
        return std::nullopt;
    return Reparser{tree, after, preferred, *chart}.run(budget);
}

} // namespace gramstep::parsing
