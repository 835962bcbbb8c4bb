#pragma once

#include "core/grammar/budget.h"
#include "core/parsing/parse_tree.h"

namespace gramstep::parsing {

/// A tree after a change of its grammar.
struct ReparsedTree {
    ParseTree tree;
    /// For each node of the old tree, whether it is a variable whose rule application is gone.
    std::vector<bool> isRemoved;
    /// For each node of the new tree, whether it is a variable whose rule application is new.
    std::vector<bool> isAdded;
};

/// Reparsing with subtree reuse: turns a tree into a tree of the same word in the grammar `after`, whose
/// table must hold the tree's symbols.
///
/// A node stays if its rule does and its children still derive their letters. Otherwise its subtree is
/// derived again, with few new nodes around the old subtrees, and by the `preferred` rules where there is a
/// choice. Nothing when `after` lacks the word, or when the budget runs out.
///
/// It fills one Chart, and calls minimumCostTree() for each subtree that is derived again.
std::optional<ReparsedTree> reparse(const ParseTree& tree, const Grammar& after,
                                    std::span<const Rule> preferred, Budget& budget);

} // namespace gramstep::parsing
