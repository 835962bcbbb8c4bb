#include "core/automata/finite/grammar_construction.h"
#include "core/automata/finite/nfa_construction.h"
#include "core/automata/finite/subset_construction.h"
#include "tests/support/automata.h"
#include "tests/support/families.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace automata;

SubsetConstruction subsetsOf(const Grammar& grammar) {
    Budget budget{automatonWork(grammar.size())};
    return buildDfa(nfaOf(grammar), budget);
}

TEST(Constructions, GrammarNfaDfaAndTheGrammarMadeBackHaveTheSameWords) {
    forAllLinearGrammars(200, [](const Grammar& grammar) {
        const Language words = naiveLanguage(grammar, 5);
        EXPECT_EQ(naiveLanguage(nfaOf(grammar), 5), words);
        const auto [table, dfa] = subsetsOf(grammar);
        ASSERT_TRUE(table.isComplete());
        EXPECT_FALSE(findNondeterminism(dfa));
        EXPECT_EQ(dfa.moves.size(), dfa.states.size() * table.alphabet.size());
        EXPECT_EQ(naiveLanguage(dfa, 5), words);
        EXPECT_EQ(naiveLanguage(*asContextFree(buildGrammar(dfa).grammar), 5), words);
    });
}

TEST(NfaConstruction, AddsTheExtraStateOnlyWhenARuleEndsInATerminal) {
    EXPECT_FALSE(buildNfa(grammarOf("S -> a S | ε")).extraState);
    const NfaConstruction built = buildNfa(grammarOf("S -> a F | a; F -> b"));
    ASSERT_EQ(built.nfa.states.size(), 3U);
    EXPECT_NE(built.nfa.name(2), "F");
    EXPECT_EQ(built.nfa.moves[1].to, built.extraState);
    EXPECT_EQ(built.nfa.moves[2].to, built.extraState);
    EXPECT_EQ(findNondeterminism(built.nfa), (std::pair<std::size_t, std::size_t>{0, 1}));
}

TEST(SubsetConstruction, RemembersTheLastLetters) {
    const SubsetTable table = subsetsOf(grammarOf(nthFromTheEnd(12))).table;
    EXPECT_TRUE(table.isComplete());
    EXPECT_EQ(table.rows.size(), 4096U);
    EXPECT_EQ(table.foundAfter(0), 1U);
    EXPECT_EQ(table.foundAfter(1), 2U);
    EXPECT_EQ(table.foundAfter(2), 4U);
    EXPECT_EQ(table.shortestWordTo(4095).size(), 12U);
}

TEST(SubsetConstruction, AnExplosionStopsAtTheBudgetWithTheStepsSoFar) {
    const auto [table, dfa] = subsetsOf(grammarOf(nthFromTheEnd(30)));
    EXPECT_FALSE(table.isComplete());
    EXPECT_GT(table.filled, 10'000U);
    EXPECT_EQ(dfa.moves.size(), 2 * table.filled);
}

TEST(SubsetConstruction, NewStatesTakeNoNameOfTheNfa) {
    EXPECT_EQ(subsetsOf(grammarOf("S -> a")).dfa.name(0), "q_0");
    EXPECT_EQ(subsetsOf(grammarOf("q_1 -> p_0 | d_0")).dfa.name(0), "qq_0");
}

TEST(GrammarConstruction, TakesEmptyAndLongLabels) {
    const auto table = std::make_shared<SymbolTable>();
    const Automaton automaton{table,
                              {{table->variable("Q"), true}, {table->variable("P")}},
                              1,
                              {{1, {table->terminal("a"), table->terminal("b")}, 0}, {0, {}, 1}}};
    EXPECT_EQ(textOf(*asContextFree(buildGrammar(automaton).grammar)), "P -> a b Q; Q -> P | ε");
}

} // namespace
} // namespace gramstep::testing
