#pragma once

#include "core/parsing/parse_tree.h"
#include "core/practice/repair/repair.h"

namespace gramstep::practice {

/// The place where a word goes wrong in an answer, as a repair reveals it.
struct Blame {
    /// The change that mends it.
    Change change;
    /// In the symbols of the repaired grammar. For a word too many it is a tree in the answer, and the node
    /// has the removed rule. For a missing word it is a tree in the repaired grammar, and the node has the
    /// added rule and a yield that its variable cannot derive in the answer.
    parsing::ParseTree tree;
    std::size_t node = 0;
};

/// `difference` is the comparison of `given` with the answer, and found one. Nothing if the word is too long.
std::optional<Blame> blameFor(const Comparison& difference, const Grammar& given, const Grammar& answer,
                              const Repair& repair);

} // namespace gramstep::practice
