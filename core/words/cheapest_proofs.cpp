#include "core/words/cheapest_proofs.h"

#include <queue>
#include <unordered_map>

namespace gramstep {
namespace {

/// Every proof is kept until the end, so this is a charge for memory.
constexpr std::uint64_t workPerWeighedProof = 1000;

struct WeighedProof {
    Claim claim;
    /// Nothing for a claim that is given.
    std::optional<Proof> proof;
    /// Of its rule, and of its premises that are settled.
    std::uint64_t cost = 0;
    std::uint32_t openPremises = 0;
};

struct WeighedClaim {
    /// The proofs of which it is a premise.
    std::vector<std::size_t> users;
    bool isSettled = false;
};

} // namespace

/// Collects all that the goal can rest on, then settles the cheapest claim first, as Knuth's algorithm does.
std::optional<ProofsByClaim> cheapestProofs(const Chart& chart, const Claim& goal,
                                            const std::function<bool(const Claim&)>& isGiven,
                                            std::span<const std::uint8_t> ruleCosts, Budget& budget) {
    std::vector<WeighedProof> proofs;
    std::unordered_map<Claim, WeighedClaim, ClaimHash> claims{{goal, {}}};
    for (std::vector<Claim> waiting{goal}; !waiting.empty();) {
        const Claim claim = waiting.back();
        waiting.pop_back();
        if (isGiven(claim)) {
            proofs.push_back({.claim = claim});
            continue;
        }
        const bool isVariable =
            !chart.grammar().isPair(claim.part) && !chart.grammar().isTerminal(claim.part);
        const std::vector<Proof> ways = chart.proofs(claim);
        if (!budget.spend(chart.workOfProofs(claim) + workPerWeighedProof * ways.size()))
            return std::nullopt;
        for (const Proof& proof : ways) {
            for (const Claim& premise : proof.premises()) {
                const auto [entry, isNew] = claims.try_emplace(premise);
                entry->second.users.push_back(proofs.size());
                if (isNew)
                    waiting.push_back(premise);
            }
            proofs.push_back({claim, proof, isVariable ? ruleCosts[proof.rule] : 0U, proof.claimCount});
        }
    }

    using Offer = std::pair<std::uint64_t, std::size_t>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    for (std::size_t i = 0; i < proofs.size(); ++i) {
        if (proofs[i].openPremises == 0)
            offers.emplace(proofs[i].cost, i);
    }
    ProofsByClaim cheapest;
    while (!claims[goal].isSettled) {
        const WeighedProof& best = proofs[offers.top().second];
        offers.pop();
        if (std::exchange(claims[best.claim].isSettled, true))
            continue;
        if (best.proof)
            cheapest.emplace(best.claim, *best.proof);
        for (const std::size_t user : claims[best.claim].users) {
            proofs[user].cost = BinaryGrammar::addLengths(proofs[user].cost, best.cost);
            if (--proofs[user].openPremises == 0)
                offers.emplace(proofs[user].cost, user);
        }
    }
    return cheapest;
}

} // namespace gramstep
