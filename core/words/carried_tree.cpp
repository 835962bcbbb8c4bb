#include "core/words/carried_tree.h"

#include "core/words/cheapest_proofs.h"
#include "core/words/parser.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace gramstep {
namespace {

constexpr std::uint8_t costOfPreferredRule = 1;
constexpr std::uint8_t costOfOtherRule = 16;
constexpr std::uint64_t workPerCarriedNode = 1000;
constexpr std::uint64_t workPerPreparedSymbol = 100;

class TreeCarrier {
public:
    TreeCarrier(const ParseTree& old, const Grammar& after, std::span<const Rule> preferred,
                const Chart& chart)
        : old_{old}, chart_{chart}, canStay_(old.size()), isRemoved_(old.size()) {
        const std::unordered_set<Rule, RuleHash> cheap{preferred.begin(), preferred.end()};
        for (const Rule& rule : after.rules())
            ruleCosts_.push_back(cheap.contains(rule) ? costOfPreferredRule : costOfOtherRule);

        const auto stillDerives = [&](std::size_t node) { return chart.holds(claimOf(node)); };
        for (std::size_t node = 0; node < old.size(); ++node) {
            const Symbol symbol = old[node].symbol;
            isRemoved_[node] = symbol.isVariable();
            canStay_[node] =
                symbol.isTerminal() || (std::ranges::count(after.rulesOf(symbol), old.rule(node)) > 0 &&
                                        std::ranges::all_of(old.children(node), stillDerives));
            if (canStay_[node])
                staying_[claimOf(node)].push_back(node);
        }
    }

    std::optional<CarriedTree> carry(Budget& budget) {
        if (claimOf(0) == chart_.goal())
            waiting_.push_back({.node = 0});
        else if (!deriveAgain(chart_.goal(), 0, old_.size(), budget))
            return std::nullopt;
        while (!waiting_.empty()) {
            const Task task = waiting_.back();
            waiting_.pop_back();
            if (!budget.spend(workPerCarriedNode))
                return std::nullopt;
            if (task.repair != nullptr)
                follow(*task.repair, task.claim);
            else if (canStay_[task.node])
                keep(task.node);
            else if (!deriveAgain(claimOf(task.node), task.node + 1, old_[task.node].end, budget))
                return std::nullopt;
        }
        return CarriedTree{ParseTree{seeds_}, std::move(isRemoved_), std::move(isAdded_)};
    }

private:
    /// New nodes, around some of the old nodes from `first` up to `last`.
    struct Repair {
        ProofsByClaim proofs;
        std::size_t first;
        std::size_t last;
    };
    /// An old node to carry over, or a claim of a repair.
    struct Task {
        std::size_t node = 0;
        const Repair* repair = nullptr;
        Claim claim;
    };

    Claim claimOf(std::size_t node) const {
        return Claim::of(BinaryGrammar::partOf(old_[node].symbol), old_[node].from, old_[node].to);
    }

    std::span<const std::size_t> stayingNodes(const Claim& claim, std::size_t first, std::size_t last) const {
        const auto found = staying_.find(claim);
        if (found == staying_.end())
            return {};
        return {std::ranges::lower_bound(found->second, first),
                std::ranges::lower_bound(found->second, last)};
    }

    bool deriveAgain(const Claim& claim, std::size_t first, std::size_t last, Budget& budget) {
        const auto isGiven = [&](const Claim& each) { return !stayingNodes(each, first, last).empty(); };
        auto proofs = cheapestProofs(chart_, claim, isGiven, ruleCosts_, budget);
        if (proofs)
            waiting_.push_back(
                {.repair = &repairs_.emplace_back(Repair{std::move(*proofs), first, last}), .claim = claim});
        return proofs.has_value();
    }

    void keep(std::size_t node) {
        const std::vector<std::size_t> children = old_.children(node);
        seeds_.push_back({old_[node].symbol, children.size()});
        isAdded_.push_back(false);
        isRemoved_[node] = false;
        letters_ += old_[node].symbol.isTerminal() ? 1 : 0;
        for (std::size_t i = children.size(); i-- > 0;)
            waiting_.push_back({.node = children[i]});
    }

    void follow(const Repair& repair, const Claim& claim) {
        if (const auto nodes = stayingNodes(claim, repair.first, repair.last); !nodes.empty()) {
            // Several subtrees may yield ε. The right one stands at this place, and is not taken yet.
            const auto inPlace = std::ranges::find_if(
                nodes, [this](std::size_t node) { return old_[node].from == letters_ && isRemoved_[node]; });
            keep(inPlace != nodes.end() ? *inPlace : nodes.front());
            return;
        }
        const BinaryGrammar& grammar = chart_.grammar();
        const Proof& proof = repair.proofs.at(claim);
        if (!grammar.isPair(claim.part)) {
            seeds_.push_back({grammar.symbol(claim.part), grammar.symbolCount(proof.body())});
            isAdded_.push_back(true);
        }
        for (std::size_t i = proof.claimCount; i-- > 0;)
            waiting_.push_back({.repair = &repair, .claim = proof.claims[i]});
    }

    const ParseTree& old_;
    const Chart& chart_;
    std::vector<std::uint8_t> ruleCosts_;
    std::vector<bool> canStay_;
    std::unordered_map<Claim, std::vector<std::size_t>, ClaimHash> staying_;

    std::deque<Repair> repairs_;
    std::vector<Task> waiting_;
    std::vector<ParseTree::Seed> seeds_;
    std::size_t letters_ = 0;
    std::vector<bool> isRemoved_;
    std::vector<bool> isAdded_;
};

} // namespace

std::optional<CarriedTree> carryTree(const ParseTree& tree, const Grammar& after,
                                     std::span<const Rule> preferred, Budget& budget) {
    if (!budget.spend(workPerPreparedSymbol * after.size()))
        return std::nullopt;
    const auto chart = Parser{after}.chart(tree.word(), budget);
    if (!chart || !chart->holds(chart->goal()))
        return std::nullopt;
    return TreeCarrier{tree, after, preferred, *chart}.carry(budget);
}

} // namespace gramstep
