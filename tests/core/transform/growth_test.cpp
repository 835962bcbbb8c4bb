#include "core/transform/methods.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

std::size_t rulesBy(std::string_view goal, std::string_view method, const Grammar& grammar) {
    const Trace trace = transform(grammar, *findMethod(goal, method));
    EXPECT_FALSE(trace.interruption());
    EXPECT_TRUE(hasForm(trace.result(), findMethod(goal, method)->form));
    return trace.result().rules().size();
}

void expectStopWithAdvice(const Grammar& grammar, std::string_view goal, Stage stage,
                          std::string_view advice) {
    const Trace trace = transform(grammar, *findMethod(goal));
    ASSERT_TRUE(trace.interruption());
    EXPECT_EQ(trace.interruption()->stage, stage);
    EXPECT_GT(trace.stepCount(), 0U);
    EXPECT_LE(trace.result().size(), defaultMaxSize);
    const Method* const fitting = methodThatFits(grammar, *findMethod(goal), {});
    ASSERT_NE(fitting, nullptr);
    EXPECT_EQ(fitting->id, advice);
}

TEST(Growth, FortyNullableVariablesNeedSplittingFirst) {
    const Grammar grammar = grammarOf(nullableBody(40));
    EXPECT_LT(rulesBy("cnf", "compact", grammar), 2000U);
    expectStopWithAdvice(grammar, "cnf", Stage::Epsilon, "compact");
    expectStopWithAdvice(grammar, "epsilon", Stage::Epsilon, "compact");
    expectStopWithAdvice(grammar, "gnf", Stage::Epsilon, "polynomial");
}

TEST(Growth, FortyDoublingsNeedLeftCorners) {
    const Grammar grammar = grammarOf(chain(40, "@ a | @ b"));
    EXPECT_LT(rulesBy("gnf", "polynomial", grammar), 200U);
    expectStopWithAdvice(grammar, "gnf", Stage::Sinks, "polynomial");
}

TEST(Growth, ThreeVariablesCanDefeatTheTextbookRoute) {
    const Grammar grammar = grammarOf("S -> A | B; A -> B S B | A S | ε; B -> ε | S A | b b");
    EXPECT_LT(rulesBy("gnf", "polynomial", grammar), 400U);
    EXPECT_LT(transform(grammar, *findMethod("gnf", "polynomial"), {EmptyWord::Drop}).result().rules().size(),
              280U);
    const Trace trace = transform(grammar, *findMethod("gnf", "graph"), {.maxSize = 200'000});
    EXPECT_TRUE(trace.interruption());
}

TEST(Growth, EqualNullableVariablesHaveFewVariants) {
    std::string text = "A -> a | ε; S ->";
    for (int i = 0; i < 60; ++i)
        text += " A";
    EXPECT_EQ(rulesBy("epsilon", "nullable-set", grammarOf("T -> S b; " + text)), 63U);
}

TEST(Growth, LongChainsAreOrdinary) {
    EXPECT_EQ(rulesBy("cnf", "two-pass", grammarOf(chain(100'000, "@"))), 1U);
    EXPECT_EQ(rulesBy("cnf", "two-pass", grammarOf(chain(100'000, "a @"))), 100'001U);
}

TEST(Growth, NoMethodIsNamedWhenNoneFits) {
    EXPECT_EQ(methodThatFits(grammarOf(nullableBody(12)), *findMethod("cnf"), {.maxSize = 60}), nullptr);
}

} // namespace
} // namespace gramstep::testing
