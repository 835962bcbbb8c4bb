#pragma once

#include "core/analysis/components.h"
#include "core/grammar/grammar.h"

#include <functional>

namespace gramstep {

/// Has an edge (A, B) for each rule A → Bβ that is picked.
template <typename Test>
Successors firstSymbolGraph(const Grammar& grammar, const Test& isPicked) {
    Successors successors{grammar.symbols()};
    for (const Rule& rule : grammar.rules())
        if (std::invoke(isPicked, rule))
            successors[rule.head].push_back(rule.body.front());
    return successors;
}

/// Has an edge (A, B) for each unit rule, or chain rule, A → B. The unit closure of A is what A reaches in
/// it.
inline Successors unitGraph(const Grammar& grammar) {
    return firstSymbolGraph(grammar, [](const Rule& rule) { return rule.isUnit(); });
}

} // namespace gramstep
