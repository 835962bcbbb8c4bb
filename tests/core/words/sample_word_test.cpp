#include "core/parsing/work.h"
#include "core/words/sample_word.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace words;

TEST(SampleWord, UsesManyRulesAndCanBePumpedOnRequest) {
    const Grammar grammar = grammarOf("E -> E + T | T; T -> T * F | F; F -> ( E ) | a");
    Budget budget{work::choosing};
    EXPECT_EQ(sampleWord(grammar, budget), wordOf(grammar, "( a ) * a + a"));
    EXPECT_EQ(sampleWord(grammarOf("S -> ε"), budget), Symbols{});
    EXPECT_FALSE(sampleWord(grammarOf("S -> a S"), budget));

    const Grammar cnf = grammarOf("S -> A T | A B; T -> S B; A -> a; B -> b");
    EXPECT_EQ(pumpableWord(cnf, budget), wordOf(cnf, "a a b b"));
    EXPECT_FALSE(pumpableWord(grammarOf("S -> A A; A -> a"), budget));
}

} // namespace
} // namespace gramstep::testing
