#include "core/parsing/derivation.h"

#include "core/grammar/ranges.h"

namespace gramstep::parsing {

Derivation::Derivation(ParseTree tree, Side side) : tree_{std::move(tree)}, stepOf_(tree_.size()) {
    std::vector<std::size_t> waiting{0};
    while (!waiting.empty()) {
        const std::size_t node = waiting.back();
        waiting.pop_back();
        if (tree_[node].symbol.isTerminal())
            continue;
        order_.push_back(node);
        stepOf_[node] = order_.size();
        const std::vector<std::size_t> children = tree_.children(node);
        if (side == Side::Leftmost)
            waiting.insert(waiting.end(), children.rbegin(), children.rend());
        else
            waiting.insert(waiting.end(), children.begin(), children.end());
    }
}

std::vector<std::size_t> Derivation::nodesAfter(std::size_t steps) const {
    std::vector<std::size_t> nodes;
    for (std::size_t node = 0; node < tree_.size();) {
        if (tree_[node].symbol.isVariable() && stepOf_[node] <= steps) {
            ++node;
        } else {
            nodes.push_back(node);
            node = tree_[node].end;
        }
    }
    return nodes;
}

Symbols Derivation::formAfter(std::size_t steps) const {
    return mapped<Symbols>(nodesAfter(steps), [&](std::size_t node) { return tree_[node].symbol; });
}

} // namespace gramstep::parsing
