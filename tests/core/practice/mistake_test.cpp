#include "core/practice/exercise.h"
#include "tests/core/practice/judge_texts.h"
#include "tests/core/practice/synthetic_answers.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace practice;

struct Faulty {
    const char* id;
    const char* goal;
    const char* given;
    const char* answer;
    const char* variable;
    const char* stage;
};

TEST(Mistakes, AreNamedAndPlacedInTheStudentsOwnRules) {
    const std::vector<Faulty> cases{
        {"nullable-missed", "epsilon", "S -> a A b; A -> B B; B -> c | ε", "T -> a P b; P -> Q Q | Q; Q -> c",
         "T", "epsilon"},
        {"variants-missed", "epsilon", "S -> a A | A b; A -> c A | ε | d", "S -> a A | A b; A -> c A | d",
         "S", "epsilon"},
        {"combinations-missed", "epsilon", "S -> A c B; A -> a | ε; B -> b | ε",
         "S -> A c B | c B | A c; A -> a; B -> b", "S", "epsilon"},
        {"empty-word-lost", "cnf", "S -> a S | ε", "S -> A S | a; A -> a", "S", "epsilon"},
        {"unit-chain-missed", "unit", "S -> A | s S; A -> B | a; B -> b", "P -> s P | a; Q -> a | b; R -> b",
         "P", "unit"},
        {"unit-rule-dropped", "unit", "S -> A | s S | s; A -> a", "S -> s S | s; A -> a", "S", "unit"},
        {"useless-order", "useless", "S -> A B | a; A -> b; B -> B b; D -> a A", "T -> a; K -> b", "K",
         "useless"},
        {"prime-epsilon-missed", "left-recursion", "E -> E + t | t", "E -> t R; R -> + t R", "R", "ordered"},
        {"prime-epsilon-missed", "gnf", "S -> S a | b", "S -> b R; R -> a R", "R", "ordered"},
        {"prime-loop-missed", "left-recursion", "E -> E + t | t", "E -> t R; R -> + t | ε", "R", "ordered"},
        {"variable-reused", "cnf", "S -> a B | A A; A -> a | c; B -> b", "S -> K B | K K; K -> a | c; B -> b",
         "K", "terminals"},
        {"substitution-incomplete", "gnf", "S -> A S | c; A -> a | b", "S -> a S | c", "S", "sinks"},
        {"factor-epsilon-missed", "left-factor", "S -> i S | i S e S | a", "S -> i S R | a; R -> e S", "R",
         "left-factor"},
    };
    for (const Faulty& each : cases) {
        SCOPED_TRACE(each.id);
        const Judgement judgement = judgeTexts(each.goal, each.given, each.answer);
        ASSERT_TRUE(judgement.diagnosis);
        EXPECT_EQ(idOf(judgement.diagnosis->instance.mistake), each.id);
        EXPECT_EQ(grammarOf(each.answer).name(judgement.diagnosis->variable), each.variable);
        const Trace trace = transform(grammarOf(each.given), *findMethod(each.goal));
        const auto step = stepThatTeaches(trace, judgement.diagnosis->instance);
        ASSERT_TRUE(step);
        EXPECT_EQ(idOf(trace.step(*step).stage), each.stage);
    }
}

TEST(Mistakes, AreNotNamedWhereTheyExplainOnlyAPart) {
    EXPECT_FALSE(judgeTexts("epsilon", "S -> a S b | ε", "S -> a S b | a b b").diagnosis);
    EXPECT_FALSE(judgeTexts("left-recursion", "E -> E + t | t", "E -> t R; R -> t + R").diagnosis);
    EXPECT_FALSE(judgeTexts("useless", "S -> A B | a; A -> b; B -> B b; D -> a A", "S -> a; A -> b; D -> a A")
                     .diagnosis);
    EXPECT_FALSE(judgeTexts("cnf", "S -> a S b | a b", "S -> A B; A -> a; B -> b").diagnosis);
}

TEST(Mistakes, AreNotNamedWhereOnlyTheWordsFit) {
    const char* const given = "S -> a A | A b; A -> c A | ε | d";
    EXPECT_TRUE(judgeTexts("epsilon", given, "S -> a A | A b; A -> c A | d").diagnosis);
    EXPECT_FALSE(judgeTexts("epsilon", given, "S -> a d | a C d | d b | C d b; C -> C c | c").diagnosis);
}

TEST(Mistakes, AreNotNamedWhereTwoGiveTheSameRules) {
    // Either ε was dropped, or B → ε was deleted without variants.
    EXPECT_FALSE(judgeTexts("epsilon", "S -> a | B; B -> b | ε", "S -> a | B; B -> b").diagnosis);
    // Either the variant S → B was never made, or it was deleted as a unit rule.
    EXPECT_FALSE(
        judgeTexts("simplify", "S -> A B; A -> a | ε; B -> b", "S -> A B; A -> a; B -> b").diagnosis);
}

TEST(Mistakes, AreFoundInAnswersThatWentOnByOtherMethods) {
    Random random{3};
    int wrong = 0;
    int named = 0;
    for (const Grammar& given : makeExercises("cnf", 3, 1, 12)) {
        const Judge judge{goalTask(given, *findMethod("cnf"))};
        for (const Mistake mistake : {Mistake::NullableMissed, Mistake::VariableReused}) {
            const auto answer = answerWith(mistake, given, "cnf", random);
            const Judgement judgement = answer ? judge.judge(*answer) : Judgement{};
            wrong += isRight(judgement.grade) ? 0 : 1;
            named += judgement.diagnosis && judgement.diagnosis->instance.mistake == mistake ? 1 : 0;
        }
    }
    EXPECT_GT(wrong, 8);
    EXPECT_GE(named * 10, wrong * 8);
}

} // namespace
} // namespace gramstep::testing
