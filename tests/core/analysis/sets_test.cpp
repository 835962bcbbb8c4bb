#include "core/analysis/sets.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Sets, GrowByRounds) {
    const Grammar grammar = grammarOf("S -> a A; A -> B B; B -> C C; C -> ε | c");
    std::string order;
    for (const auto& round : nullableRounds(grammar))
        for (const Finding& finding : round)
            order += textOf(grammar.symbols(), grammar.rules()[finding.rule]) + ';';
    EXPECT_EQ(order, "C -> ε;B -> C C;A -> B B;");
    EXPECT_EQ(nullableRounds(grammar).size(), 3U);
    EXPECT_EQ(generatingRounds(grammar).size(), 4U);
    EXPECT_EQ(reachableRounds(grammar).size(), 3U);
}

} // namespace
} // namespace gramstep::testing
