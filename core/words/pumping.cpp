#include "core/words/pumping.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>

namespace gramstep::words {
namespace {

/// The deepest leaf that has some variable twice above it; the leftmost of several.
std::optional<std::size_t> deepestLeafBelowRepeat(const parsing::ParseTree& tree) {
    SymbolMap<std::size_t> timesOnPath;
    std::size_t repeats = 0;
    std::vector<std::size_t> path;
    std::optional<std::size_t> leaf;
    std::size_t depth = 0;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        for (; !path.empty() && !tree.contains(path.back(), node); path.pop_back())
            repeats -= --timesOnPath[tree[path.back()].symbol] > 0 ? 1 : 0;
        path.push_back(node);
        repeats += timesOnPath[tree[node].symbol]++ > 0 ? 1 : 0;
        if (repeats > 0 && path.size() > depth) {
            depth = path.size();
            leaf = node;
        }
    }
    return leaf;
}

} // namespace

Symbols Pumping::part(WordPart which) const {
    const Symbols word = tree.word();
    const std::array cuts{tree[0].from,   tree[upper].from, tree[lower].from,
                          tree[lower].to, tree[upper].to,   tree[0].to};
    const auto index = static_cast<std::size_t>(which);
    const SymbolSpan letters = SymbolSpan{word}.first(cuts[index + 1]).subspan(cuts[index]);
    return {letters.begin(), letters.end()};
}

WordPart Pumping::partOf(std::size_t node) const {
    if (node < upper)
        return WordPart::X;
    if (node < lower)
        return WordPart::Y;
    if (tree.contains(lower, node))
        return WordPart::U;
    return tree.contains(upper, node) ? WordPart::V : WordPart::W;
}

std::optional<Pumping> findPumping(const parsing::ParseTree& tree) {
    const auto leaf = deepestLeafBelowRepeat(tree);
    if (!leaf)
        return std::nullopt;
    Pumping pumping{.tree = tree, .path = {*leaf}};
    while (pumping.path.back() != 0)
        pumping.path.push_back(tree[pumping.path.back()].parent);

    std::unordered_map<Symbol, std::size_t> below;
    for (const std::size_t node : pumping.path) {
        if (const auto [lower, isNew] = below.try_emplace(tree[node].symbol, node); !isNew) {
            pumping.upper = node;
            pumping.lower = lower->second;
            break;
        }
    }
    assert(pumping.upper < pumping.lower);
    std::ranges::reverse(pumping.path);
    return pumping;
}

std::optional<Pumping> findPumping(parsing::Forest& forest, Budget& budget) {
    for (std::uint64_t number = 0; const auto tree = forest.tree(number, budget); ++number) {
        if (auto pumping = findPumping(*tree))
            return pumping;
    }
    return std::nullopt;
}

/// In preorder the five parts are five runs of nodes, so the tree is pumped just as the word is.
PumpedTree pump(const Pumping& pumping, std::size_t times) {
    const parsing::ParseTree& tree = pumping.tree;
    const std::vector<parsing::ParseTree::PreorderNode> original = tree.preorder();
    std::vector<std::size_t> origins;
    const auto copy = [&](std::size_t first, std::size_t last, std::size_t copies) {
        for (std::size_t i = 0; i < copies; ++i)
            std::ranges::copy(std::views::iota(first, last), std::back_inserter(origins));
    };
    copy(0, pumping.upper, 1);
    copy(pumping.upper, pumping.lower, times);
    copy(pumping.lower, tree[pumping.lower].end, 1);
    copy(tree[pumping.lower].end, tree[pumping.upper].end, times);
    copy(tree[pumping.upper].end, tree.size(), 1);
    const auto preorder = mapped(origins, [&](std::size_t node) { return original[node]; });
    return {parsing::ParseTree{preorder}, std::move(origins)};
}

} // namespace gramstep::words
