#pragma once

#include "core/words/chart.h"
#include "core/words/parse_tree.h"
#include "core/words/tree_count.h"

#include <unordered_map>

namespace gramstep {

/// All trees of one word, counted and numbered without being listed. It remembers what it has worked out,
/// so it is not for two threads at once. Each call gives nothing when its budget runs out.
class Forest {
public:
    explicit Forest(Chart chart) : chart_{std::move(chart)} {}

    bool isMember() const { return chart_.holds(chart_.goal()); }
    std::optional<TreeCount> count(Budget& budget);
    /// Different numbers, from 0 to below count(), give different trees. Tree 0 needs no counting, and takes
    /// no detour through a cycle. Nothing also when there is no such tree.
    std::optional<ParseTree> tree(std::uint64_t number, Budget& budget);

private:
    /// A proof, and the number of the tree among those that begin with it.
    struct Choice {
        Proof proof;
        std::uint64_t number = 0;
    };

    std::optional<TreeCount> count(const Claim& claim, Budget& budget);
    std::optional<TreeCount> count(const Proof& proof, Budget& budget);
    std::optional<Proof> firstProof(const Claim& claim, Budget& budget);
    bool findFirstProofs(const Claim& claim, Budget& budget);
    std::optional<Choice> choose(const Claim& claim, std::uint64_t number, Budget& budget);
    std::optional<std::array<std::uint64_t, 2>> numbersOfPremises(const Choice& choice, Budget& budget);

    Chart chart_;
    std::unordered_map<Claim, TreeCount, ClaimHash> counts_;
    std::unordered_map<Claim, Proof, ClaimHash> firstProofs_;
};

} // namespace gramstep
