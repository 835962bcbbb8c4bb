#pragma once

#include "core/grammar/budget.h"
#include "core/parsing/parse_tree.h"

#include <gtest/gtest.h>

namespace gramstep::testing {

inline Budget ampleBudget() {
    return Budget{4'000'000'000};
}

/// Whether the tree begins at the start variable, uses only the grammar's rules and yields the word.
::testing::AssertionResult isTreeOf(const Grammar& grammar, const Symbols& word,
                                    const parsing::ParseTree& tree);
/// `S(a S() b)`, with a `*` after each marked node.
std::string bracketsOf(const Grammar& grammar, const parsing::ParseTree& tree,
                       const std::vector<bool>& marks = {});
parsing::ParseTree treeOf(const Grammar& grammar, std::string_view word, std::uint64_t number = 0);

} // namespace gramstep::testing
