#include "core/analysis/unit_graph.h"

namespace gramstep {

Successors unitGraph(const Grammar& grammar) {
    Successors successors{grammar.symbols()};
    for (const Rule& rule : grammar.rules())
        if (rule.isUnit())
            successors[rule.head].push_back(rule.body.front());
    return successors;
}

} // namespace gramstep
