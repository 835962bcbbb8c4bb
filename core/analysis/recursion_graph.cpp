#include "core/analysis/recursion_graph.h"

#include "core/analysis/sets.h"

#include <utility>

namespace gramstep {
namespace {

std::vector<RecursionEdge> recursionEdges(const Grammar& grammar, const SymbolSet& nullable) {
    std::vector<RecursionEdge> edges;
    SymbolMap<std::optional<Symbol>> lastSource{grammar.symbols()};
    for (const Symbol variable : grammar.variables()) {
        const auto add = [&](Symbol target, bool isHidden) {
            if (std::exchange(lastSource[target], variable) != variable)
                edges.push_back({variable, target, isHidden});
        };
        for (const Rule& rule : grammar.rulesOf(variable))
            if (rule.beginsWithVariable())
                add(rule.body.front(), false);
        for (const Rule& rule : grammar.rulesOf(variable))
            for (const Symbol corner : leftCorners(rule, nullable))
                add(corner, true);
    }
    return edges;
}

Successors successorsOf(const std::vector<RecursionEdge>& edges) {
    Successors successors;
    for (const RecursionEdge& edge : edges)
        successors[edge.from].push_back(edge.to);
    return successors;
}

} // namespace

SymbolSpan leftCorners(const Rule& rule, const SymbolSet& nullable) {
    std::size_t count = 0;
    while (count < rule.body.size() && rule.body[count].isVariable())
        if (!nullable.contains(rule.body[count++]))
            break;
    return SymbolSpan{rule.body}.first(count);
}

RecursionGraph::RecursionGraph(const Grammar& grammar)
    : nullable_{nullableVariables(grammar)}, edges_{recursionEdges(grammar, nullable_)},
      successors_{successorsOf(edges_)}, components_{grammar.variables(), successors_} {}

} // namespace gramstep
