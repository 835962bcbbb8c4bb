#pragma once

#include "core/grammar/symbol_map.h"

namespace gramstep {

/// A directed graph on variables.
using Successors = SymbolMap<Symbols>;

/// The strongly connected components of a graph, by Tarjan's algorithm in linear time.
class Components {
public:
    /// `nodes` must hold every end of an edge.
    Components(const Symbols& nodes, const Successors& successors);

    /// Each component comes after all that it reaches. Its members keep the order of `nodes`.
    const std::vector<Symbols>& all() const { return components_; }
    std::size_t indexOf(Symbol node) const { return indexOf_[node]; }
    bool isOnCycle(Symbol node) const { return onCycles_.contains(node); }
    /// For an edge of the graph.
    bool isOnCycle(Symbol from, Symbol to) const { return to.isVariable() && indexOf(from) == indexOf(to); }
    bool hasCycle() const { return !onCycles_.empty(); }
    const Symbols& nodesOnCycles() const { return onCycles_.members(); }

private:
    std::vector<Symbols> components_;
    SymbolMap<std::size_t> indexOf_;
    SymbolSet onCycles_;
};

/// `from` and what it reaches, up to `most` of them. Breadth-first, in time linear in the part it visits.
Symbols reachedFrom(Symbol from, const Successors& successors, std::size_t most = SIZE_MAX);

/// The nodes of a shortest cycle, beginning with `node`. Empty if there is none.
Symbols shortestCycleThrough(Symbol node, const Successors& successors);

} // namespace gramstep
