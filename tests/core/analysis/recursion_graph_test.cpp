#include "core/analysis/recursion_graph.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

Grammar startingAt(const Grammar& grammar, Symbol variable) {
    return {grammar.sharedSymbols(), variable, grammar.rules()};
}

bool naivelyNullable(const Grammar& grammar, Symbol symbol) {
    return symbol.isVariable() && !naiveLanguage(startingAt(grammar, symbol), 0).empty();
}

/// The pairs (X, Y) with X ⇒⁺ Yα.
std::set<std::pair<Symbol, Symbol>> naiveLeftCorners(const Grammar& grammar) {
    std::set<std::pair<Symbol, Symbol>> pairs;
    for (const Rule& rule : grammar.rules()) {
        for (const Symbol symbol : rule.body) {
            pairs.emplace(rule.head, symbol);
            if (!naivelyNullable(grammar, symbol))
                break;
        }
    }
    for (const Symbol middle : grammar.variables())
        for (const Symbol from : grammar.variables())
            for (const Symbol to : grammar.variables())
                if (pairs.contains({from, middle}) && pairs.contains({middle, to}))
                    pairs.emplace(from, to);
    return pairs;
}

TEST(RecursionGraph, NullableAndLeftRecursiveVariablesAreTheNaiveOnes) {
    forAllGrammars(400, [](const Grammar& grammar) {
        const RecursionGraph graph{grammar};
        const auto corners = naiveLeftCorners(grammar);
        for (const Symbol variable : grammar.variables()) {
            EXPECT_EQ(graph.nullable().contains(variable), naivelyNullable(grammar, variable));
            EXPECT_EQ(graph.components().isOnCycle(variable), corners.contains({variable, variable}));
            EXPECT_NE(shortestCycleThrough(variable, graph.successors()).empty(),
                      corners.contains({variable, variable}));
        }
    });
}

TEST(RecursionGraph, AnEdgeBehindANullableVariableIsHidden) {
    const Grammar grammar = grammarOf("S -> A S a | b; A -> a | ε");
    const Symbol start = grammar.start();
    const RecursionGraph graph{grammar};
    EXPECT_THAT(graph.edges(), ::testing::ElementsAre(RecursionEdge{start, variableOf(grammar, "A"), false},
                                                      RecursionEdge{start, start, true}));
}

} // namespace
} // namespace gramstep::testing
