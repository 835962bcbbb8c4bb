#include "core/words/parse_tree.h"

#include <algorithm>

namespace gramstep {

ParseTree::ParseTree(std::span<const Seed> preorder) {
    struct Open {
        std::size_t node;
        std::size_t missingChildren;
    };
    std::vector<Open> open;
    std::size_t letters = 0;
    nodes_.reserve(preorder.size());
    for (const Seed& seed : preorder) {
        std::size_t parent = 0;
        if (!open.empty()) {
            parent = open.back().node;
            --open.back().missingChildren;
        }
        open.push_back({nodes_.size(), seed.childCount});
        nodes_.push_back({.symbol = seed.symbol, .parent = parent, .from = letters});
        letters += seed.symbol.isTerminal() ? 1 : 0;
        for (; !open.empty() && open.back().missingChildren == 0; open.pop_back()) {
            nodes_[open.back().node].end = nodes_.size();
            nodes_[open.back().node].to = letters;
        }
    }
}

std::vector<std::size_t> ParseTree::children(std::size_t node) const {
    std::vector<std::size_t> children;
    for (std::size_t child = node + 1; child < nodes_[node].end; child = nodes_[child].end)
        children.push_back(child);
    return children;
}

Rule ParseTree::rule(std::size_t node) const {
    Rule rule{nodes_[node].symbol, {}};
    for (const std::size_t child : children(node))
        rule.body.push_back(nodes_[child].symbol);
    return rule;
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
    Symbols word;
    for (const Node& node : nodes_) {
        if (node.symbol.isTerminal())
            word.push_back(node.symbol);
    }
    return word;
}

std::vector<std::size_t> ParseTree::heights() const {
    std::vector<std::size_t> heights(size());
    for (std::size_t node = size() - 1; node > 0; --node)
        heights[nodes_[node].parent] = std::max(heights[nodes_[node].parent], heights[node] + 1);
    return heights;
}

std::vector<ParseTree::Seed> ParseTree::seeds() const {
    std::vector<Seed> seeds;
    seeds.reserve(size());
    for (const Node& node : nodes_) {
        if (!seeds.empty())
            ++seeds[node.parent].childCount;
        seeds.push_back({node.symbol, 0});
    }
    return seeds;
}

} // namespace gramstep
