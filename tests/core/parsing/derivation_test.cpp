#include "core/parsing/derivation.h"
#include "tests/support/grammars.h"
#include "tests/support/trees.h"

namespace gramstep::testing {
namespace {

using namespace parsing;

std::string formsOf(const Grammar& grammar, const Derivation& derivation) {
    std::string text;
    for (std::size_t step = 0; step <= derivation.stepCount(); ++step)
        text += textOf(grammar.symbols(), derivation.formAfter(step)) + ";";
    return text;
}

TEST(Derivation, ReplacesTheLeftmostOrTheRightmostVariable) {
    const Grammar grammar = grammarOf("S -> A B; A -> a A | ε; B -> b");
    const ParseTree tree = treeOf(grammar, "a b");
    EXPECT_EQ(formsOf(grammar, {tree, Side::Leftmost}), "S;A B;a A B;a B;a b;");
    EXPECT_EQ(formsOf(grammar, {tree, Side::Rightmost}), "S;A B;A b;a A b;a b;");
}

TEST(Derivation, TakesTwoNMinusOneStepsInCnfAndNInGnf) {
    const Grammar cnf = grammarOf("S -> S S | a");
    const Grammar gnf = grammarOf("S -> a S S | a");
    EXPECT_EQ(Derivation(treeOf(cnf, "a a a a a"), Side::Leftmost).stepCount(), 9U);
    EXPECT_EQ(Derivation(treeOf(gnf, "a a a a a"), Side::Leftmost).stepCount(), 5U);
}

TEST(ParseTree, KnowsTheLettersAndTheHeightOfEachNode) {
    const Grammar grammar = grammarOf("S -> a S b | ε");
    const ParseTree tree = treeOf(grammar, "a a b b");
    EXPECT_EQ(bracketsOf(grammar, tree), "S(a S(a S() b) b)");
    EXPECT_EQ(tree[2], (ParseTree::Node{grammar.start(), 0, 6, 1, 3}));
    EXPECT_EQ(tree[4], (ParseTree::Node{grammar.start(), 2, 5, 2, 2}));
    EXPECT_EQ(tree.heights(), (std::vector<std::size_t>{2, 0, 1, 0, 0, 0, 0}));
    EXPECT_EQ(ParseTree{tree.preorder()}, tree);
}

} // namespace
} // namespace gramstep::testing
