#pragma once

#include "core/words/forest.h"

namespace gramstep {

constexpr std::size_t defaultAmbiguityLength = 12;

struct Ambiguity {
    struct Witness {
        Symbols word;
        ParseTree first;
        ParseTree second;
        TreeCount trees;
    };

    /// A shortest word with two trees.
    std::optional<Witness> witness;
    /// For each length from 0 on that was checked in full, how many words it has. Each has exactly one tree.
    std::vector<std::size_t> wordsByLength;
    /// The language is finite and all its words were checked: the one case that proves there is no witness.
    bool isWholeLanguage = false;
    bool ranOutOfBudget = false;
};

/// Nothing when the word has fewer than two trees, or when the budget runs out.
std::optional<Ambiguity::Witness> witnessIn(Forest& forest, Budget& budget);

/// Counts the trees of every word of up to `maxLength` letters, the shortest words first.
Ambiguity findAmbiguity(const Grammar& grammar, std::size_t maxLength, Budget& budget);

/// Marks the variables of `tree` at which it parts from `other`: those whose rule, over the same letters and
/// with the same cuts, `other` uses less often.
std::vector<bool> nodesNotIn(const ParseTree& tree, const ParseTree& other);

} // namespace gramstep
