#include "core/parsing/parse_tree.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <cassert>

namespace gramstep::parsing {

ParseTree::ParseTree(std::span<const PreorderNode> preorder) {
    struct Open {
        std::size_t node;
        std::size_t missingChildren;
    };
    std::vector<Open> open;
    std::size_t letters = 0;
    nodes_.reserve(preorder.size());
    for (const PreorderNode& entry : preorder) {
        assert(open.empty() == nodes_.empty());
        std::size_t parent = 0;
        if (!open.empty()) {
            parent = open.back().node;
            --open.back().missingChildren;
        }
        open.push_back({nodes_.size(), entry.childCount});
        nodes_.push_back({.symbol = entry.symbol, .parent = parent, .from = letters});
        letters += entry.symbol.isTerminal() ? 1 : 0;
        for (; !open.empty() && open.back().missingChildren == 0; open.pop_back()) {
            nodes_[open.back().node].end = nodes_.size();
            nodes_[open.back().node].to = letters;
        }
    }
    assert(!nodes_.empty() && open.empty());
}

std::vector<std::size_t> ParseTree::children(std::size_t node) const {
    std::vector<std::size_t> children;
    for (std::size_t child = node + 1; child < nodes_[node].end; child = nodes_[child].end)
        children.push_back(child);
    return children;
}

Rule ParseTree::rule(std::size_t node) const {
    assert(nodes_[node].symbol.isVariable());
    const auto symbolAt = [&](std::size_t at) { return nodes_[at].symbol; };
    return {symbolAt(node), mapped<Symbols>(children(node), symbolAt)};
}

std::unordered_set<Rule, RuleHash> ParseTree::rules() const {
    std::unordered_set<Rule, RuleHash> rules;
    for (std::size_t node = 0; node < size(); ++node) {
        if (nodes_[node].symbol.isVariable())
            rules.insert(rule(node));
    }
    return rules;
}

Symbols ParseTree::word() const {
    return filtered(mapped<Symbols>(nodes_, &Node::symbol), &Symbol::isTerminal);
}

std::vector<std::size_t> ParseTree::heights() const {
    std::vector<std::size_t> heights(size());
    for (std::size_t node = size() - 1; node > 0; --node)
        heights[nodes_[node].parent] = std::max(heights[nodes_[node].parent], heights[node] + 1);
    return heights;
}

std::vector<ParseTree::PreorderNode> ParseTree::preorder() const {
    std::vector<PreorderNode> preorder;
    preorder.reserve(size());
    for (const Node& node : nodes_) {
        if (!preorder.empty())
            ++preorder[node.parent].childCount;
        preorder.push_back({node.symbol, 0});
    }
    return preorder;
}

} // namespace gramstep::parsing
