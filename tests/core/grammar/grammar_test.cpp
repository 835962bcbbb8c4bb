#include "core/grammar/phrase_grammar.h"
#include "tests/support/grammars.h"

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

} // namespace
} // namespace gramstep::testing
