#include "core/analysis/components.h"

#include <algorithm>
#include <unordered_map>

namespace gramstep {

// The components are numbered in the order in which the search closes them.
Components::Components(const Symbols& nodes, const Successors& successors) {
    struct Visit {
        Symbol node;
        std::size_t number = 0;
        std::size_t nextEdge = 0;
    };
    constexpr std::size_t closed = SIZE_MAX;
    SymbolMap<std::size_t> lowLink; // 0 until the node is met
    std::size_t met = 0;
    Symbols open;
    std::vector<Visit> path;
    const auto enter = [&](Symbol node) {
        if (lowLink[node] != 0)
            return;
        lowLink[node] = ++met;
        open.push_back(node);
        path.push_back({node, met});
    };
    for (const Symbol root : nodes) {
        enter(root);
        while (!path.empty()) {
            Visit& visit = path.back();
            const Symbols& targets = successors[visit.node];
            if (visit.nextEdge < targets.size()) {
                enter(targets[visit.nextEdge++]);
                continue;
            }
            for (const Symbol target : targets)
                lowLink[visit.node] = std::min(lowLink[visit.node], lowLink[target]);
            if (lowLink[visit.node] == visit.number) {
                for (; lowLink[visit.node] != closed; open.pop_back()) {
                    lowLink[open.back()] = closed;
                    indexOf_[open.back()] = components_.size();
                }
                components_.emplace_back();
            }
            path.pop_back();
        }
    }
    for (const Symbol node : nodes) {
        components_[indexOf(node)].push_back(node);
        if (std::ranges::any_of(successors[node], [&](Symbol target) { return isOnCycle(node, target); }))
            onCycles_.insert(node);
    }
}

Symbols reachedFrom(Symbol from, const Successors& successors, std::size_t most) {
    Symbols reached{from};
    HashIndex seen;
    const auto isNew = [&](Symbol node, std::size_t position) {
        const auto isSame = [&](std::uint32_t at) { return reached[at] == node; };
        return seen.findOrAdd(node.index(), static_cast<std::uint32_t>(position), isSame) == position;
    };
    isNew(from, 0);
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const Symbol target : successors[reached[next]]) {
            if (reached.size() == most)
                return reached;
            if (isNew(target, reached.size()))
                reached.push_back(target);
        }
    }
    return reached;
}

Symbols shortestCycleThrough(Symbol node, const Successors& successors) {
    std::unordered_map<Symbol, Symbol> cameFrom;
    for (const Symbol from : reachedFrom(node, successors))
        for (const Symbol target : successors[from])
            cameFrom.try_emplace(target, from);
    if (!cameFrom.contains(node))
        return {};
    Symbols cycle{cameFrom[node]};
    while (cycle.back() != node)
        cycle.push_back(cameFrom[cycle.back()]);
    std::ranges::reverse(cycle);
    return cycle;
}

} // namespace gramstep
