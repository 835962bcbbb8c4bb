#include "core/parsing/parser.h"
#include "core/parsing/tree_history.h"
#include "core/transform/methods.h"
#include "core/words/enumeration.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"
#include "tests/support/traps.h"
#include "tests/support/trees.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

using namespace parsing;

/// The terminals and rule applications that bear no mark, each with its span.
std::multiset<std::string> unmarkedNodes(const Grammar& grammar, const ParseTree& tree,
                                         const std::vector<bool>& marks) {
    std::multiset<std::string> nodes;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        const Symbol symbol = tree[node].symbol;
        const std::string label =
            symbol.isTerminal() ? grammar.name(symbol) : textOf(grammar.symbols(), tree.rule(node));
        if (!marks[node] && tree[node].from < tree[node].to)
            nodes.insert(label + std::to_string(tree[node].from) + "-" + std::to_string(tree[node].to));
    }
    return nodes;
}

void checkStep(const Trace& trace, const TreeHistory& history, const Symbols& word, std::size_t step) {
    const Grammar after = trace.grammarAfter(step);
    const ParseTree& before = *history.treeAfter(step - 1);
    ASSERT_NE(history.treeAfter(step), nullptr);
    ASSERT_TRUE(isTreeOf(after, word, *history.treeAfter(step)));
    const ReparsedTree* change = history.changeAt(step);
    ASSERT_EQ(change == nullptr, static_cast<bool>(isTreeOf(after, word, before)));
    if (change != nullptr && !std::holds_alternative<reason::Renamed>(trace.step(step).reason)) {
        ASSERT_EQ(unmarkedNodes(after, before, change->isRemoved),
                  unmarkedNodes(after, change->tree, change->isAdded));
    }
}

void checkHistory(const Grammar& grammar, const Trace& trace, const Symbols& word) {
    Budget budget = ampleBudget();
    Forest forest = Parser{grammar}.parse(word, budget).value();
    const std::uint64_t number = std::min<std::uint64_t>(forest.count(budget)->value() - 1, 2);
    const TreeHistory history{trace, forest.tree(number, budget).value(), budget};
    for (std::size_t step = 1; step <= trace.stepCount() && !::testing::Test::HasFatalFailure(); ++step) {
        SCOPED_TRACE("step " + std::to_string(step));
        if (word.empty() && step == trace.stepThatDropsEmptyWord()) {
            ASSERT_EQ(history.treeAfter(step), nullptr);
            return;
        }
        checkStep(trace, history, word, step);
    }
}

void checkEveryMethod(const Grammar& grammar) {
    Budget budget{100'000};
    const std::vector<Symbols> words = words::shortestWords(grammar, 5, budget).words;
    if (words.empty())
        return;
    for (const Method& method : methods()) {
        SCOPED_TRACE(std::string{method.goal} + " " + std::string{method.id});
        const Trace keeping = transform(grammar, method, {.maxSize = 600});
        const Trace dropping = transform(grammar, method, {.emptyWord = EmptyWord::Drop, .maxSize = 600});
        checkHistory(grammar, keeping, words.back());
        checkHistory(grammar, dropping, words.front());
        if (words.front().empty())
            checkHistory(grammar, keeping, words.front());
    }
}

TEST(TreeHistory, EveryStepOfEveryMethodHasATreeOfTheWordThatChangesOnlyIfItMust) {
    forAllGrammars(60, checkEveryMethod);
}

TEST(TreeHistory, CopesWithTheGrammarsOnWhichConvertersFail) {
    for (const char* text : trapGrammars) {
        SCOPED_TRACE(text);
        checkEveryMethod(grammarOf(text));
    }
}

TEST(TreeHistory, RenamingKeepsTheShapeOfAnAmbiguousTree) {
    const Grammar grammar = grammarOf("S -> S S | a");
    const Trace trace = transform(grammar, *findMethod("gnf", "numbered"));
    Budget budget = ampleBudget();
    const TreeHistory history{trace, treeOf(grammar, "a a a", 1), budget};
    std::size_t step = 1;
    while (!std::holds_alternative<reason::Renamed>(trace.step(step).reason))
        ++step;
    EXPECT_EQ(bracketsOf(trace.result(), *history.treeAfter(step)), "A_1(A_1(A_1(a) A_1(a)) A_1(a))");
}

TEST(TreeHistory, EndsWhereItsBudgetDoes) {
    const Grammar grammar = grammarOf("S -> a S b | a b");
    const Trace trace = transform(grammar, *findMethod("cnf"));
    Budget budget{10};
    const TreeHistory history{trace, treeOf(grammar, "a b"), budget};
    EXPECT_NE(history.treeAfter(0), nullptr);
    EXPECT_EQ(history.treeAfter(trace.stepCount()), nullptr);
}

} // namespace
} // namespace gramstep::testing
