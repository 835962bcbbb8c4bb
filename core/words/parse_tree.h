#pragma once

#include "core/grammar/grammar.h"

#include <unordered_set>

namespace gramstep {

/// A parse tree, flat and in preorder: node 0 is the root, and every subtree is a run of nodes.
/// A variable without children stands for an ε-rule.
class ParseTree {
public:
    struct Node {
        Symbol symbol;
        /// The root is its own parent.
        std::size_t parent = 0;
        /// One past the last node of its subtree.
        std::size_t end = 0;
        /// It yields the letters from `from` up to, but without, `to`.
        std::size_t from = 0;
        std::size_t to = 0;

        bool operator==(const Node&) const = default;
    };
    /// All that is needed to build a node.
    struct Seed {
        Symbol symbol;
        std::size_t childCount = 0;
    };

    /// The seeds must describe exactly one tree.
    explicit ParseTree(std::span<const Seed> preorder);

    const std::vector<Node>& nodes() const { return nodes_; }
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
    Symbols word() const;
    /// For each node, the number of edges on the longest way down from it.
    std::vector<std::size_t> heights() const;
    std::vector<Seed> seeds() const;

private:
    std::vector<Node> nodes_;
};

} // namespace gramstep
