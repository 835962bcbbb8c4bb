#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/words/ambiguity.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

namespace gramstep::testing {
namespace {

using namespace words;

Ambiguity ambiguityOf(const Grammar& grammar, std::size_t maxLength = defaultAmbiguityLength) {
    Budget budget{work::ambiguitySearch};
    return findAmbiguity(grammar, maxLength, budget);
}

TEST(Ambiguity, FlatExpressionsHaveAWitnessOfFiveSymbols) {
    const Grammar grammar = grammarOf("E -> E + E | E * E | ( E ) | a");
    const auto [word, first, second, trees] = ambiguityOf(grammar).witness.value();
    EXPECT_EQ(word.size(), 5U);
    EXPECT_EQ(trees, parsing::TreeCount{2});
    EXPECT_EQ(bracketsOf(grammar, first, nodesNotIn(first, second)), "E*(E(a) * E*(E(a) * E(a)))");
    EXPECT_EQ(bracketsOf(grammar, second, nodesNotIn(second, first)), "E*(E*(E(a) * E(a)) * E(a))");
}

TEST(Ambiguity, LayeredExpressionsHaveNoneUpToTheLengthButThatIsNoProof) {
    const Ambiguity found = ambiguityOf(grammarOf("E -> E + T | T; T -> T * F | F; F -> ( E ) | a"));
    EXPECT_FALSE(found.witness || found.isWholeLanguage || found.ranOutOfBudget);
    EXPECT_EQ(found.wordsByLength.size(), defaultAmbiguityLength + 1);
}

TEST(Ambiguity, AFiniteLanguageCanBeCheckedInFull) {
    const Ambiguity found = ambiguityOf(grammarOf("S -> A A; A -> a | b"));
    EXPECT_FALSE(found.witness);
    EXPECT_TRUE(found.isWholeLanguage);
}

// With three variables and bodies of two, an infinite language has a word of 9 to 20 letters.
TEST(Ambiguity, ALanguageIsCheckedInFullJustWhenNoWordIsLonger) {
    EXPECT_TRUE(ambiguityOf(grammarOf("S -> a | a a a a a a a b"), 8).isWholeLanguage);
    EXPECT_FALSE(ambiguityOf(grammarOf("S -> a | a a a a a a a b"), 7).isWholeLanguage);
    forAllGrammars(300,
                   [](const Grammar& grammar) {
                       const Ambiguity found = ambiguityOf(grammar, 3);
                       EXPECT_EQ(found.isWholeLanguage,
                                 !found.witness && naiveLanguage(grammar, 3) == naiveLanguage(grammar, 20));
                   },
                   {.variables = 3, .terminals = 1, .rules = 6, .bodyLength = 2});
}

TEST(Ambiguity, EitherTheGirlOrTheBoyHasTheFlower) {
    const Grammar grammar = grammarOf("S -> NP VP; NP -> the N | NP PP; VP -> V NP | VP PP; PP -> with NP;"
                                      "N -> girl | boy | flower; V -> touches");
    const std::string_view sentence = "the girl touches the boy with the flower";
    Budget budget = ampleBudget();
    EXPECT_EQ(parsing::Parser{grammar}.parse(wordOf(grammar, sentence), budget)->count(budget),
              parsing::TreeCount{2});
    EXPECT_EQ(bracketsOf(grammar, treeOf(grammar, sentence, 0)),
              "S(NP(the N(girl)) VP(V(touches) NP(NP(the N(boy)) PP(with NP(the N(flower))))))");
    EXPECT_EQ(bracketsOf(grammar, treeOf(grammar, sentence, 1)),
              "S(NP(the N(girl)) VP(VP(V(touches) NP(the N(boy))) PP(with NP(the N(flower)))))");
    EXPECT_EQ(ambiguityOf(grammar).witness.value().word.size(), 8U);
}

TEST(Ambiguity, TellsHowFarItsBudgetTookIt) {
    Budget budget{100'000};
    const Ambiguity found = findAmbiguity(grammarOf("S -> a S | b S | ε"), 100, budget);
    EXPECT_TRUE(found.ranOutOfBudget);
    ASSERT_GT(found.wordsByLength.size(), 2U);
    EXPECT_EQ(found.wordsByLength.back(), std::size_t{1} << (found.wordsByLength.size() - 1));
}

TEST(Ambiguity, NoShorterStringThanTheWitnessHasTwoTrees) {
    forAllGrammars(300, [](const Grammar& grammar) {
        const auto witness = ambiguityOf(grammar, 4).witness;
        const parsing::Parser parser{grammar};
        Budget budget = ampleBudget();
        for (const Symbols& word : allStrings(grammar, 4)) {
            const bool isShorter = !witness || word.size() < witness->word.size();
            ASSERT_TRUE(!isShorter || parser.parse(word, budget)->count(budget)->value() < 2);
        }
        if (witness) {
            EXPECT_TRUE(isTreeOf(grammar, witness->word, witness->first));
            EXPECT_TRUE(isTreeOf(grammar, witness->word, witness->second));
            EXPECT_NE(witness->first, witness->second);
        }
    });
}

} // namespace
} // namespace gramstep::testing
