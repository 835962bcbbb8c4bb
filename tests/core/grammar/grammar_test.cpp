#include "core/grammar/phrase_grammar.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Grammar, GroupsRulesByHeadAndDropsRepeats) {
    const Grammar grammar = grammarOf("S -> a B; A -> a; S -> A | a B | ε");
    EXPECT_EQ(textOf(grammar), "S -> a B | A | ε; A -> a");
    EXPECT_EQ(textOf(grammar.symbols(), grammar.variables()), "S A B");
    EXPECT_EQ(grammar.size(), 8U);
}

TEST(Grammar, AVariableAndATerminalMayShareAName) {
    SymbolTable table;
    EXPECT_NE(table.variable("city"), table.terminal("city"));
    EXPECT_EQ(table.variable("city"), table.variable("city"));
    EXPECT_EQ(table.size(), 2U);
}

TEST(Grammar, NamesTheFirstRuleThatIsNotContextFree) {
    PhraseGrammar grammar = asPhraseGrammar(grammarOf("S -> a B | b; B -> b"));
    EXPECT_TRUE(asContextFree(grammar));
    grammar.productions[1].left = grammar.productions[0].right;
    EXPECT_EQ(asContextFree(grammar).error().production, 1U);
}

TEST(NaiveLanguage, ListsTheWordsUpToALength) {
    EXPECT_EQ(naiveLanguage(grammarOf("S -> a S b | S | ε"), 5),
              (Language{{}, {"a", "b"}, {"a", "a", "b", "b"}}));
}

TEST(RandomGrammars, MostlyHaveWords) {
    int rich = 0;
    forAllGrammars(200,
                   [&](const Grammar& grammar) { rich += naiveLanguage(grammar, 6).size() > 2 ? 1 : 0; });
    EXPECT_GT(rich, 70);
}

TEST(RandomGrammars, AFalsePropertyFails) {
    ::testing::TestPartResultArray failures;
    {
        const ::testing::ScopedFakeTestPartResultReporter interceptor{&failures};
        forAllGrammars(50, [](const Grammar& grammar) { EXPECT_LT(grammar.rules().size(), 3U); });
    }
    EXPECT_EQ(failures.size(), 2);
}

} // namespace
} // namespace gramstep::testing
