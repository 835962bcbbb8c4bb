#include "core/automata/finite/regular_comparison.h"
#include "tests/support/automata.h"
#include "tests/support/families.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace automata;

std::optional<RegularComparison> comparisonOf(const Grammar& first, const Grammar& second) {
    Budget budget{50'000};
    return compareRegular(first, second, budget);
}

TEST(RegularComparison, ProvesEqualityAcrossTablesAndSides) {
    EXPECT_FALSE(comparisonOf(grammarOf("S -> a b S | a"), grammarOf("T -> T b a | a")).value().word);
}

TEST(RegularComparison, FindsADifferenceThatOnlyLongWordsShow) {
    std::string run;
    for (int count = 0; count < 60; ++count)
        run += "a ";
    const Grammar second = grammarOf("S -> " + run + "b | A; A -> a A | ε");
    const RegularComparison comparison = comparisonOf(grammarOf("S -> a S | ε"), second).value();
    EXPECT_FALSE(comparison.isInFirst);
    EXPECT_EQ(comparison.word.value(), wordOf(second, run + "b"));
}

TEST(RegularComparison, NeverGuesses) {
    const Grammar nested = grammarOf("S -> a S b | ε");
    Budget budget{50'000};
    EXPECT_FALSE(compareRegular(grammarOf("S -> a"), nested, budget));
    EXPECT_FALSE(budget.isSpent());
    EXPECT_FALSE(compareRegular(grammarOf(nthFromTheEnd(30)), grammarOf(nthFromTheEnd(31)), budget));
    EXPECT_TRUE(budget.isSpent());
}

TEST(RegularComparison, ADroppedRuleChangesNothingOrLosesAShortestWord) {
    forAllLinearGrammars(200, [](const Grammar& grammar) {
        if (grammar.rules().empty())
            return;
        const Grammar fewer{
            grammar.sharedSymbols(), grammar.start(), {grammar.rules().begin(), grammar.rules().end() - 1}};
        const RegularComparison comparison = comparisonOf(grammar, fewer).value();
        if (!comparison.word) {
            EXPECT_EQ(naiveLanguage(grammar, 6), naiveLanguage(fewer, 6));
            return;
        }
        ASSERT_TRUE(comparison.isInFirst);
        const Symbols& word = *comparison.word;
        const NamedWord named = namesOf(grammar.symbols(), word);
        EXPECT_TRUE(naiveLanguage(grammar, word.size()).contains(named));
        EXPECT_FALSE(naiveLanguage(fewer, word.size()).contains(named));
        if (!word.empty()) {
            EXPECT_EQ(naiveLanguage(grammar, word.size() - 1), naiveLanguage(fewer, word.size() - 1));
        }
    });
}

} // namespace
} // namespace gramstep::testing
