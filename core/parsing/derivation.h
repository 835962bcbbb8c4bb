#pragma once

#include "core/parsing/parse_tree.h"

namespace gramstep::parsing {

enum class Side : std::uint8_t { Leftmost, Rightmost };

/// The leftmost or rightmost derivation of a tree, stored as the order in which it replaces the tree's
/// variables. Building it, and each sentential form, take time linear in the tree.
class Derivation {
public:
    Derivation(ParseTree tree, Side side);

    const ParseTree& tree() const { return tree_; }
    std::size_t stepCount() const { return order_.size(); }
    /// The node that a step replaces. Steps count from 1.
    std::size_t replacedAt(std::size_t step) const { return order_[step - 1]; }
    std::size_t stepThatReplaces(std::size_t variable) const { return stepOf_[variable]; }
    /// The step that puts a node into the sentential form; 0 for the root.
    std::size_t stepThatAdds(std::size_t node) const { return node == 0 ? 0 : stepOf_[tree_[node].parent]; }

    /// The nodes that make up the sentential form after so many steps, from left to right.
    std::vector<std::size_t> nodesAfter(std::size_t steps) const;
    Symbols formAfter(std::size_t steps) const;

private:
    ParseTree tree_;
    std::vector<std::size_t> order_;
    std::vector<std::size_t> stepOf_;
};

} // namespace gramstep::parsing
