#pragma once

#include "core/words/parse_tree.h"

namespace gramstep {

enum class Side : std::uint8_t { Leftmost, Rightmost };

/// The order in which a leftmost or rightmost derivation replaces the variables of a tree.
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

} // namespace gramstep
