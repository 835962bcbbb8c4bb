#include "core/parsing/exhaustive_search.h"
#include "tests/support/grammars.h"
#include "tests/support/letter_grammar.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

using namespace parsing;

Search searchOf(const Grammar& grammar, const Symbols& word, std::uint64_t work = 100'000) {
    Budget budget{work};
    return searchExhaustively(asPhraseGrammar(grammar), word, budget);
}

Search searchOf(LetterGrammar letters, const std::string& word) {
    Budget budget{100'000};
    return searchExhaustively(letters.grammar(), letters.symbols(word), budget);
}

TEST(ExhaustiveSearch, NeverContradictsNaiveEnumeration) {
    forAllGrammars(200, [](const Grammar& grammar) {
        const Language language = naiveLanguage(grammar, 3);
        for (const Symbols& word : allStrings(grammar, 3)) {
            const Search search = searchOf(grammar, word, 20'000);
            const bool isMember = language.contains(namesOf(grammar.symbols(), word));
            ASSERT_TRUE(search.isMember || !search.mustEnd);
            ASSERT_EQ(search.isMember.value_or(isMember), isMember);
            if (search.isMember == true) {
                ASSERT_TRUE(isTreeOf(grammar, word, treeFound(asPhraseGrammar(grammar), search).value()));
            }
        }
    });
}

TEST(ExhaustiveSearch, SaysUnknownWhereEpsilonRulesKeepItGoing) {
    const Grammar grammar = grammarOf("S -> a S b | S S | ε");
    const Search search = searchOf(grammar, wordOf(grammar, "a b b"));
    EXPECT_EQ(search.isMember, std::nullopt);
    EXPECT_FALSE(search.mustEnd);
    EXPECT_EQ(searchOf(grammar, wordOf(grammar, "a a b b")).isMember, true);
}

TEST(ExhaustiveSearch, GivesEachPrunedFormItsReason) {
    const Grammar grammar = grammarOf("S -> b | b S | S a | a S b b | S S S | S | X | a S");
    const Search search = searchOf(grammar, wordOf(grammar, "a b"));
    std::vector<FormStatus> statuses;
    for (std::size_t form = search.roundBegin(1); form < search.roundEnds[1]; ++form)
        statuses.push_back(search.forms[form].status);
    EXPECT_EQ(statuses, (std::vector{FormStatus::OtherWord, FormStatus::WrongBeginning, FormStatus::WrongEnd,
                                     FormStatus::TooManyTerminals, FormStatus::TooLong, FormStatus::Repeated,
                                     FormStatus::Stuck, FormStatus::Open}));
    EXPECT_EQ(search.forms.back().status, FormStatus::Found);
}

TEST(ExhaustiveSearch, DecidesWordsOfANonContractingGrammar) {
    LetterGrammar abc{"S>aSBC S>aBC CB>BC aB>ab bB>bb bC>bc cC>cc"};
    EXPECT_EQ(searchOf(abc, "aabbcc").isMember, true);
    EXPECT_EQ(searchOf(abc, "aabbc").isMember, false);
    EXPECT_EQ(searchOf(abc, "aabcbc").isMember, false);
    EXPECT_FALSE(treeFound(abc.grammar(), searchOf(abc, "abc")));
    Budget budget{20'000};
    const std::vector<Symbols> words = wordsFound(abc.grammar(), budget);
    EXPECT_EQ(words.at(0), abc.symbols("abc"));
    EXPECT_EQ(words.at(1), abc.symbols("aabbcc"));
}

TEST(ExhaustiveSearch, DoesNotPruneWhatATypeZeroRuleCanUndo) {
    EXPECT_EQ(searchOf(LetterGrammar{"S>bbbA bA>A A>a"}, "a").isMember, true);
    EXPECT_EQ(searchOf(LetterGrammar{"S>Abbb Ab>A A>a"}, "a").isMember, true);
    EXPECT_EQ(searchOf(LetterGrammar{"S>ab ab>ba"}, "ba").isMember, true);
    EXPECT_EQ(searchOf(LetterGrammar{"S>SA AA> S>a"}, "b").isMember, std::nullopt);
}

} // namespace
} // namespace gramstep::testing
