#include "core/words/forest.h"

#include <unordered_map>

namespace gramstep {
namespace {

/// Charged for each node of a tree: the tree of ε alone can be exponentially large.
constexpr std::uint64_t workPerTreeNode = 1000;
constexpr std::uint64_t workPerCountedProof = 32;

/// Deals the bits of a number out to two numbers in turn, which numbers all pairs.
std::array<std::uint64_t, 2> dealBits(std::uint64_t number) {
    std::array<std::uint64_t, 2> hands{};
    for (unsigned bit = 0; number != 0; ++bit, number >>= 1U)
        hands[bit % 2] |= (number & 1U) << (bit / 2);
    return hands;
}

} // namespace

std::optional<TreeCount> Forest::count(Budget& budget) {
    return isMember() ? count(chart_.goal(), budget) : TreeCount{};
}

/// Depth first. A claim counts as infinite while it is open: to meet it then is to have found a cycle, and
/// since every claim here has a tree, each turn round the cycle makes another.
std::optional<TreeCount> Forest::count(const Claim& claim, Budget& budget) {
    if (const auto known = counts_.find(claim); known != counts_.end())
        return known->second;
    struct Open {
        Claim claim;
        std::vector<Proof> proofs;
        std::size_t proof = 0;
        std::size_t premise = 0;
        TreeCount product{1};
        TreeCount sum{0};
    };
    const TreeCount ceiling = chart_.grammar().hasCycle() ? TreeCount::infinite() : TreeCount::more();
    std::vector<Open> open;
    const auto enter = [&](const Claim& next) {
        counts_.emplace(next, TreeCount::infinite());
        std::vector<Proof>& proofs = open.emplace_back(Open{next, chart_.proofs(next)}).proofs;
        // Beginning with the middle cut keeps the stack shallow, and reaches the ceiling soonest.
        std::ranges::rotate(proofs, proofs.begin() + std::ssize(proofs) / 2);
        return budget.spend(chart_.workOfProofs(next) + workPerCountedProof * proofs.size());
    };

    for (bool goesOn = enter(claim); goesOn && !open.empty();) {
        Open& top = open.back();
        if (top.proof == top.proofs.size() || top.sum == ceiling) {
            counts_[top.claim] = top.sum;
            open.pop_back();
        } else if (top.premise == top.proofs[top.proof].claimCount) {
            top.sum = top.sum + std::exchange(top.product, TreeCount{1});
            top.premise = 0;
            ++top.proof;
        } else if (const Claim next = top.proofs[top.proof].claims[top.premise]; counts_.contains(next)) {
            top.product = top.product * counts_[next];
            ++top.premise;
        } else {
            goesOn = enter(next);
        }
    }
    for (const Open& unfinished : open)
        counts_.erase(unfinished.claim);
    return open.empty() ? std::optional{counts_[claim]} : std::nullopt;
}

std::optional<TreeCount> Forest::count(const Proof& proof, Budget& budget) {
    TreeCount product{1};
    for (const Claim& premise : proof.premises()) {
        const auto factor = count(premise, budget);
        if (!factor)
            return std::nullopt;
        product = product * *factor;
    }
    return product;
}

/// Following first proofs never leads round a cycle.
std::optional<Proof> Forest::firstProof(const Claim& claim, Budget& budget) {
    if (!firstProofs_.contains(claim) && !findFirstProofs(claim, budget))
        return std::nullopt;
    return firstProofs_[claim];
}

/// Searches breadth first, among the claims about the same letters, for a proof whose premises are all
/// shorter, and settles every claim on the way to it.
bool Forest::findFirstProofs(const Claim& claim, Budget& budget) {
    const BinaryGrammar& grammar = chart_.grammar();
    if (claim.isEmpty()) {
        const std::vector<Proof> proofs = chart_.proofs(claim);
        firstProofs_[claim] =
            grammar.isPair(claim.part)
                ? proofs.front()
                : *std::ranges::find(proofs, grammar.shortestBody(claim.part), &Proof::body);
        return budget.spend(chart_.workOfProofs(claim));
    }

    std::vector<Claim> queue{claim};
    std::unordered_map<Claim, std::pair<Claim, Proof>, ClaimHash> cameFrom{{claim, {}}};
    for (std::size_t i = 0; i < queue.size() && budget.spend(chart_.workOfProofs(queue[i])); ++i) {
        Claim current = queue[i];
        for (const Proof& proof : chart_.proofs(current)) {
            const auto premises = proof.premises();
            const auto same =
                std::ranges::find_if(premises, [&](Claim each) { return each.hasSpanOf(claim); });
            if (same == premises.end()) {
                firstProofs_.emplace(current, proof);
                for (; current != claim; current = cameFrom[current].first)
                    firstProofs_.insert(cameFrom[current]);
                return true;
            }
            if (cameFrom.try_emplace(*same, current, proof).second)
                queue.push_back(*same);
        }
    }
    return false;
}

/// Number 0 goes to the first proof. Then come the proofs with finitely many trees, and then the others take
/// turns. So the number shrinks whenever another than the first proof is chosen, and every tree ends.
std::optional<Forest::Choice> Forest::choose(const Claim& claim, std::uint64_t number, Budget& budget) {
    const auto first = firstProof(claim, budget);
    if (!first || !budget.spend(chart_.workOfProofs(claim)))
        return std::nullopt;
    if (number == 0)
        return Choice{*first, 0};
    std::vector<Proof> proofs = chart_.proofs(claim);
    const auto place = std::ranges::find(proofs, *first);
    std::rotate(proofs.begin(), place, place + 1);

    std::vector<Proof> endless;
    std::uint64_t reserved = 0;
    for (const Proof& proof : proofs) {
        const auto trees = count(proof, budget);
        if (!trees)
            return std::nullopt;
        if (trees->isInfinite()) {
            reserved += proof == *first ? 1 : 0;
            endless.push_back(proof);
        } else if (!trees->isExact() || number - reserved < trees->value()) {
            return Choice{proof, number - reserved};
        } else {
            number -= trees->value();
        }
    }
    if (endless.empty())
        return std::nullopt;
    return Choice{endless[number % endless.size()], number / endless.size()};
}

std::optional<std::array<std::uint64_t, 2>> Forest::numbersOfPremises(const Choice& choice, Budget& budget) {
    const std::uint64_t number = choice.number;
    if (number == 0 || choice.proof.claimCount < 2)
        return {{number, 0}};
    const auto left = count(choice.proof.claims[0], budget);
    const auto right = count(choice.proof.claims[1], budget);
    if (!left || !right)
        return std::nullopt;
    if (right->isExact())
        return {{number / right->value(), number % right->value()}};
    if (left->isExact())
        return {{number % left->value(), number / left->value()}};
    return dealBits(number);
}

std::optional<ParseTree> Forest::tree(std::uint64_t number, Budget& budget) {
    if (!isMember())
        return std::nullopt;
    const BinaryGrammar& grammar = chart_.grammar();
    std::vector<ParseTree::Seed> seeds;
    std::vector<std::pair<Claim, std::uint64_t>> waiting{{chart_.goal(), number}};
    while (!waiting.empty()) {
        const auto [claim, wanted] = waiting.back();
        waiting.pop_back();
        const auto choice = choose(claim, wanted, budget);
        const auto numbers = choice ? numbersOfPremises(*choice, budget) : std::nullopt;
        if (!numbers || !budget.spend(workPerTreeNode))
            return std::nullopt;
        if (!grammar.isPair(claim.part))
            seeds.push_back({grammar.symbol(claim.part), grammar.symbolCount(choice->proof.body())});
        for (std::size_t i = choice->proof.claimCount; i-- > 0;)
            waiting.emplace_back(choice->proof.claims[i], (*numbers)[i]);
    }
    return ParseTree{seeds};
}

} // namespace gramstep
