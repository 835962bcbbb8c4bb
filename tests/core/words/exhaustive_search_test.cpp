#include "core/words/exhaustive_search.h"
#include "tests/core/words/trees.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"

#include <algorithm>
#include <sstream>

namespace gramstep::testing {
namespace {

Search searchOf(const Grammar& grammar, const Symbols& word, std::uint64_t work = 100'000) {
    Budget budget{work};
    return searchExhaustively(asPhraseGrammar(grammar), word, budget);
}

/// One character a symbol, and capitals are variables: `S>aSBC CB>BC`.
class LetterGrammar {
public:
    explicit LetterGrammar(const std::string& text) : grammar_{table_, table_->variable("S"), {}} {
        std::istringstream rules{text};
        for (std::string rule; rules >> rule;) {
            const std::size_t arrow = rule.find('>');
            grammar_.productions.push_back({symbols(rule.substr(0, arrow)), symbols(rule.substr(arrow + 1))});
        }
    }
    Search search(const std::string& word) {
        Budget budget{100'000};
        return searchExhaustively(grammar_, symbols(word), budget);
    }
    Symbols symbols(const std::string& letters) {
        Symbols result;
        for (const char letter : letters) {
            const bool isVariable = letter >= 'A' && letter <= 'Z';
            result.push_back(
                table_->intern(isVariable ? SymbolKind::Variable : SymbolKind::Terminal, {&letter, 1}));
        }
        return result;
    }
    const PhraseGrammar& grammar() const { return grammar_; }

private:
    std::shared_ptr<SymbolTable> table_ = std::make_shared<SymbolTable>();
    PhraseGrammar grammar_;
};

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
    std::vector<Fate> fates;
    for (std::size_t form = search.roundBegin(1); form < search.roundEnds[1]; ++form)
        fates.push_back(search.forms[form].fate);
    EXPECT_EQ(fates,
              (std::vector{Fate::OtherWord, Fate::WrongBeginning, Fate::WrongEnd, Fate::TooManyTerminals,
                           Fate::TooLong, Fate::Repeated, Fate::Stuck, Fate::Open}));
    EXPECT_EQ(search.forms.back().fate, Fate::Found);
}

TEST(ExhaustiveSearch, DecidesWordsOfANonContractingGrammar) {
    LetterGrammar abc{"S>aSBC S>aBC CB>BC aB>ab bB>bb bC>bc cC>cc"};
    EXPECT_EQ(abc.search("aabbcc").isMember, true);
    EXPECT_EQ(abc.search("aabbc").isMember, false);
    EXPECT_EQ(abc.search("aabcbc").isMember, false);
    EXPECT_FALSE(treeFound(abc.grammar(), abc.search("abc")));
    Budget budget{20'000};
    const std::vector<Symbols> words = wordsFound(abc.grammar(), budget);
    EXPECT_EQ(words.at(0), abc.symbols("abc"));
    EXPECT_EQ(words.at(1), abc.symbols("aabbcc"));
}

TEST(ExhaustiveSearch, DoesNotPruneWhatATypeZeroRuleCanUndo) {
    EXPECT_EQ(LetterGrammar{"S>bbbA bA>A A>a"}.search("a").isMember, true);
    EXPECT_EQ(LetterGrammar{"S>Abbb Ab>A A>a"}.search("a").isMember, true);
    EXPECT_EQ(LetterGrammar{"S>ab ab>ba"}.search("ba").isMember, true);
    EXPECT_EQ(LetterGrammar{"S>SA AA> S>a"}.search("b").isMember, std::nullopt);
}

} // namespace
} // namespace gramstep::testing
