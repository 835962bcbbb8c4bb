#include "core/tables/digraph.h"

#include "core/analysis/components.h"

namespace gramstep::tables {

void closeUnder(std::vector<LookaheadSet>& sets, std::span<const Inclusion> inclusions) {
    // Components knows its nodes as variables.
    const auto nodeOf = [](std::size_t set) { return Symbol{SymbolKind::Variable, set}; };
    Symbols nodes;
    for (std::size_t set = 0; set < sets.size(); ++set)
        nodes.push_back(nodeOf(set));
    Successors smaller;
    for (const Inclusion& inclusion : inclusions)
        smaller[nodeOf(inclusion.larger)].push_back(nodeOf(inclusion.smaller));

    const Components components{nodes, smaller};
    for (const Symbols& component : components.all()) {
        LookaheadSet all;
        for (const Symbol node : component) {
            all.insert(sets[node.index()]);
            for (const Symbol part : smaller[node])
                all.insert(sets[part.index()]);
        }
        for (const Symbol node : component)
            sets[node.index()] = all;
    }
}

} // namespace gramstep::tables
