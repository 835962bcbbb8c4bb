#include "core/transform/methods.h"
#include "core/words/enumeration.h"
#include "core/words/parser.h"
#include "core/words/tree_trail.h"
#include "tests/core/words/trees.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"
#include "tests/support/traps.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

/// The rule applications that bear no mark, each with its letters.
std::multiset<std::string> unmarkedNodes(const Grammar& grammar, const ParseTree& tree,
                                         const std::vector<bool>& marks) {
    std::multiset<std::string> nodes;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        if (!marks[node] && tree[node].from < tree[node].to)
            nodes.insert(textOf(grammar.symbols(), tree.rule(node)) + std::to_string(tree[node].from) + "-" +
                         std::to_string(tree[node].to));
    }
    return nodes;
}

void checkStep(const Trace& trace, const TreeTrail& trail, const Symbols& word, std::size_t step) {
    const Grammar after = trace.grammarAfter(step);
    const ParseTree& before = *trail.treeAfter(step - 1);
    ASSERT_NE(trail.treeAfter(step), nullptr);
    ASSERT_TRUE(isTreeOf(after, word, *trail.treeAfter(step)));
    const CarriedTree* change = trail.changeAt(step);
    ASSERT_EQ(change == nullptr, static_cast<bool>(isTreeOf(after, word, before)));
    if (change != nullptr && !std::holds_alternative<reason::Renamed>(trace.step(step).reason)) {
        ASSERT_EQ(unmarkedNodes(after, before, change->isRemoved),
                  unmarkedNodes(after, change->tree, change->isAdded));
    }
}

void checkTrail(const Grammar& grammar, const Trace& trace, const Symbols& word) {
    Budget budget = ampleBudget();
    Forest forest = Parser{grammar}.parse(word, budget).value();
    const std::uint64_t number = std::min<std::uint64_t>(forest.count(budget)->value() - 1, 2);
    const TreeTrail trail{trace, forest.tree(number, budget).value(), budget};
    for (std::size_t step = 1; step <= trace.stepCount() && !::testing::Test::HasFatalFailure(); ++step) {
        SCOPED_TRACE("step " + std::to_string(step));
        if (word.empty() && step == trace.stepThatDropsEmptyWord()) {
            ASSERT_EQ(trail.treeAfter(step), nullptr);
            return;
        }
        checkStep(trace, trail, word, step);
    }
}

void checkEveryMethod(const Grammar& grammar) {
    Budget budget{100'000};
    const std::vector<Symbols> words = shortestWords(grammar, 5, budget).words;
    if (words.empty())
        return;
    for (const Method& method : methods()) {
        SCOPED_TRACE(std::string{method.goal} + " " + std::string{method.id});
        const Trace keeping = transform(grammar, method, {.maxSize = 600});
        const Trace dropping = transform(grammar, method, {.emptyWord = EmptyWord::Drop, .maxSize = 600});
        checkTrail(grammar, keeping, words.back());
        checkTrail(grammar, dropping, words.front());
        if (words.front().empty())
            checkTrail(grammar, keeping, words.front());
    }
}

TEST(TreeTrail, EveryStepOfEveryMethodHasATreeOfTheWordThatChangesOnlyIfItMust) {
    forAllGrammars(60, checkEveryMethod);
}

TEST(TreeTrail, CopesWithTheGrammarsOnWhichConvertersFail) {
    for (const char* text : trapGrammars) {
        SCOPED_TRACE(text);
        checkEveryMethod(grammarOf(text));
    }
}

TEST(TreeTrail, RenamingKeepsTheShapeOfAnAmbiguousTree) {
    const Grammar grammar = grammarOf("S -> S S | a");
    const Trace trace = transform(grammar, *findMethod("gnf", "numbered"));
    Budget budget = ampleBudget();
    const TreeTrail trail{trace, treeOf(grammar, "a a a", 1), budget};
    std::size_t step = 1;
    while (!std::holds_alternative<reason::Renamed>(trace.step(step).reason))
        ++step;
    EXPECT_EQ(bracketsOf(trace.result(), *trail.treeAfter(step)), "A_1(A_1(A_1(a) A_1(a)) A_1(a))");
}

TEST(TreeTrail, EndsWhereItsBudgetDoes) {
    const Grammar grammar = grammarOf("S -> a S b | a b");
    const Trace trace = transform(grammar, *findMethod("cnf"));
    Budget budget{10};
    const TreeTrail trail{trace, treeOf(grammar, "a b"), budget};
    EXPECT_NE(trail.treeAfter(0), nullptr);
    EXPECT_EQ(trail.treeAfter(trace.stepCount()), nullptr);
}

} // namespace
} // namespace gramstep::testing
