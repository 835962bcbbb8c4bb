#include "core/words/enumeration.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

using namespace words;

std::vector<NamedWord> namedWords(const Grammar& grammar, const std::vector<Symbols>& words) {
    std::vector<NamedWord> named;
    named.reserve(words.size());
    for (const Symbols& word : words)
        named.push_back(namesOf(grammar.symbols(), word));
    return named;
}

TEST(WordsByLength, ListsWhatNaiveEnumerationFindsInTheSameOrder) {
    forAllGrammars(400, [](const Grammar& grammar) {
        const Language language = naiveLanguage(grammar, 6);
        for (const std::size_t most : {WordsByLength::all, std::size_t{2}}) {
            WordsByLength lengths{grammar, most};
            Budget budget = ampleBudget();
            for (std::size_t length = 0; length <= 6; ++length) {
                std::vector<NamedWord> expected;
                std::ranges::copy_if(language, std::back_inserter(expected),
                                     [&](const NamedWord& word) { return word.size() == length; });
                expected.resize(std::min(expected.size(), most));
                ASSERT_TRUE(expected.empty() || !lengths.isExhausted());
                ASSERT_EQ(namedWords(grammar, lengths.next(budget).value()), expected);
            }
        }
    });
}

TEST(ShortestWords, KnowsWhenItHasTheWholeLanguage) {
    const Grammar grammar = grammarOf("S -> A A A A | b | S | C; A -> a a; C -> c C");
    Budget budget = ampleBudget();
    EXPECT_EQ(shortestWords(grammar, 5, budget).words,
              (std::vector{wordOf(grammar, "b"), wordOf(grammar, "a a a a a a a a")}));
    EXPECT_TRUE(shortestWords(grammar, 2, budget).isWholeLanguage);
    EXPECT_FALSE(shortestWords(grammar, 1, budget).isWholeLanguage);
    EXPECT_TRUE(shortestWords(grammarOf("S -> a S"), 3, budget).isWholeLanguage);
    EXPECT_FALSE(shortestWords(grammarOf("S -> a S | ε"), 3, budget).isWholeLanguage);
}

TEST(ShortestWords, StopsAtItsBudgetWhenTheShortestWordIsHuge) {
    Budget budget{100'000};
    const ShortestWords found = shortestWords(grammarOf(chain(81, "@ @")), 3, budget);
    EXPECT_TRUE(found.words.empty());
    EXPECT_FALSE(found.isWholeLanguage);
    EXPECT_TRUE(budget.isSpent());
}

} // namespace
} // namespace gramstep::testing
