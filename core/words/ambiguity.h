#pragma once

#include "core/parsing/forest.h"

namespace gramstep::words {

constexpr std::size_t defaultAmbiguityLength = 12;

struct Ambiguity {
    struct Witness {
        Symbols word;
        parsing::ParseTree first;
        parsing::ParseTree second;
        parsing::TreeCount trees;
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
std::optional<Ambiguity::Witness> witnessIn(parsing::Forest& forest, Budget& budget);

/// Ambiguity is undecidable, so this is a bounded search: it counts the trees of every word of up to
/// `maxLength` letters, the shortest first. Each takes O(|G| n³), and there can be exponentially many.
Ambiguity findAmbiguity(const Grammar& grammar, std::size_t maxLength, Budget& budget);

/// Marks the variables of `tree` at which it differs from `other`: those whose rule `other` applies less
/// often with the same span and the same splits. O(t log t) comparisons for t nodes.
std::vector<bool> nodesNotIn(const parsing::ParseTree& tree, const parsing::ParseTree& other);

} // namespace gramstep::words
