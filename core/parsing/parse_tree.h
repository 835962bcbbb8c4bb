#pragma once

#include "core/grammar/grammar.h"

#include <unordered_set>

namespace gramstep::parsing {

/// An immutable parse tree (derivation tree), stored as an array of nodes in preorder.
///
/// Node 0 is the root, and the subtree of node i is the range [i, end). So its first child is i + 1, a
/// child's next sibling is that child's `end`, and no walk needs recursion. There are no ε leaves: a variable
/// without children stands for an ε-rule.
class ParseTree {
public:
    struct Node {
        Symbol symbol;
        /// The root is its own parent.
        std::size_t parent = 0;
        /// One past the last node of its subtree.
        std::size_t end = 0;
        /// It yields the letters in the span [from, to).
        std::size_t from = 0;
        std::size_t to = 0;

        bool operator==(const Node&) const = default;
    };
    /// A sequence of these, in preorder, determines a tree.
    struct PreorderNode {
        Symbol symbol;
        std::size_t childCount = 0;
    };

    /// The sequence must describe exactly one tree. Linear.
    explicit ParseTree(std::span<const PreorderNode> preorder);

    const Node& operator[](std::size_t node) const { return nodes_[node]; }
    std::size_t size() const { return nodes_.size(); }
    bool operator==(const ParseTree&) const = default;

    std::vector<std::size_t> children(std::size_t node) const;
    /// Whether `inner` is `node` or lies below it.
    bool contains(std::size_t node, std::size_t inner) const {
        return node <= inner && inner < nodes_[node].end;
    }
    /// The rule applied at a variable.
    Rule rule(std::size_t node) const;
    std::unordered_set<Rule, RuleHash> rules() const;
    /// The yield.
    Symbols word() const;
    /// For each node, the number of edges on the longest path down from it.
    std::vector<std::size_t> heights() const;
    std::vector<PreorderNode> preorder() const;

private:
    std::vector<Node> nodes_;
};

} // namespace gramstep::parsing
