#pragma once

#include "core/analysis/components.h"
#include "core/grammar/grammar.h"

namespace gramstep {

struct RecursionEdge {
    Symbol from;
    Symbol to;
    /// No rule of `from` begins with `to`, but one does once nullable variables vanish.
    bool isHidden = false;

    bool operator==(const RecursionEdge&) const = default;
};

/// The variables of a body that can come first: those with only nullable variables before them.
SymbolSpan leftCorners(const Rule& rule, const SymbolSet& nullable);

/// The left-corner graph R_G: it has an edge (A, B) when a rule A → αBβ has a nullable α. A variable is
/// left-recursive exactly when it is on a cycle. Made in linear time.
class RecursionGraph {
public:
    explicit RecursionGraph(const Grammar& grammar);

    const std::vector<RecursionEdge>& edges() const { return edges_; }
    const Successors& successors() const { return successors_; }
    const Components& components() const { return components_; }
    const SymbolSet& nullable() const { return nullable_; }

private:
    SymbolSet nullable_;
    std::vector<RecursionEdge> edges_;
    Successors successors_;
    Components components_;
};

} // namespace gramstep
