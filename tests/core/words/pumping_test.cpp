#include "core/parsing/chomsky_form.h"
#include "core/parsing/parser.h"
#include "core/words/enumeration.h"
#include "core/words/pumping.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

#include <cmath>

namespace gramstep::testing {
namespace {

using namespace words;

Symbols pumpedWord(const Pumping& pumping, std::size_t times) {
    Symbols word;
    for (const WordPart part : {WordPart::X, WordPart::Y, WordPart::U, WordPart::V, WordPart::W}) {
        const Symbols letters = pumping.part(part);
        for (std::size_t i = 0; i < (part == WordPart::Y || part == WordPart::V ? times : 1); ++i)
            word.insert(word.end(), letters.begin(), letters.end());
    }
    return word;
}

void checkPumping(const Grammar& grammar, const Grammar& cnf, const Symbols& word) {
    Budget budget = ampleBudget();
    const parsing::ParseTree tree = parsing::Parser{cnf}.tree(word, budget).value();
    const double bound = std::exp2(cnf.variables().size());
    const auto pumping = findPumping(tree);
    ASSERT_TRUE(pumping || static_cast<double>(word.size()) < bound);
    if (!pumping)
        return;
    const std::size_t pumped = pumping->part(WordPart::Y).size() + pumping->part(WordPart::V).size();
    EXPECT_GT(pumped, 0U);
    EXPECT_LE(pumped + pumping->part(WordPart::U).size(), bound);
    EXPECT_EQ(pumpedWord(*pumping, 1), word);
    for (std::size_t times = 0; times <= 3; ++times) {
        EXPECT_TRUE(isTreeOf(cnf, pumpedWord(*pumping, times), pump(*pumping, times).tree));
        EXPECT_EQ(parsing::Parser{grammar}.accepts(pumpedWord(*pumping, times), budget), true);
    }
}

TEST(Pumping, PumpedWordsAreInTheLanguageAndTheCutKeepsItsBounds) {
    forAllGrammars(200, [](const Grammar& grammar) {
        const Grammar cnf = parsing::inChomskyForm(grammar).value();
        Budget budget{100'000};
        for (const Symbols& word : shortestWords(grammar, 12, budget).words)
            checkPumping(grammar, cnf, word);
    });
}

TEST(Pumping, TakesTheLowestRepeatOfTheLongestPath) {
    const Grammar grammar = grammarOf("S -> A T | A B; T -> S B; A -> a; B -> b");
    const Pumping pumping = findPumping(treeOf(grammar, "a a a b b b")).value();
    EXPECT_EQ(pumping.path.size(), 7U);
    EXPECT_EQ(pumping.part(WordPart::X), wordOf(grammar, "a"));
    EXPECT_EQ(pumping.part(WordPart::U), wordOf(grammar, "a b"));
    EXPECT_EQ(pumping.part(WordPart::W), wordOf(grammar, "b"));
    EXPECT_FALSE(findPumping(treeOf(grammar, "a b")));
}

TEST(Pumping, FindsARepeatOffTheLongestPathOrInAnotherTree) {
    const Grammar aside = grammarOf("S -> A X; A -> B C; B -> D C; D -> C C; C -> c; X -> X X | x");
    EXPECT_EQ(findPumping(treeOf(aside, "c c c c x x")).value().part(WordPart::U), wordOf(aside, "x"));

    const Grammar other = grammarOf("S -> A A | S A | a; A -> a");
    Budget budget = ampleBudget();
    parsing::Forest forest = parsing::Parser{other}.parse(wordOf(other, "a a"), budget).value();
    EXPECT_FALSE(findPumping(forest.tree(0, budget).value()));
    EXPECT_TRUE(findPumping(forest, budget));
}

} // namespace
} // namespace gramstep::testing
