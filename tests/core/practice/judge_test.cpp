#include "core/practice/exercise.h"
#include "core/practice/judge.h"
#include "tests/core/practice/synthetic_answers.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

Judgement judgeTexts(std::string_view goal, std::string_view given, std::string_view answer,
                     EmptyWord emptyWord = EmptyWord::Keep) {
    return Judge{goalTask(grammarOf(given), *findMethod(goal), {.emptyWord = emptyWord})}.judge(
        grammarOf(answer));
}

TEST(Judge, PassesAnyNamesAndAnyRoute) {
    EXPECT_EQ(judgeTexts("cnf", "S -> a S b | a b", "T -> L R | P R; P -> L T; L -> a; R -> b").grade,
              Grade::Equal);
    EXPECT_EQ(judgeTexts("gnf", "S -> S S | a S b | a b", "S -> a B | a B S; B -> b | a B B").grade,
              Grade::Agree);
}

TEST(Judge, ReportsBothTheFormAndTheWords) {
    const Judgement judgement = judgeTexts("cnf", "S -> a S b | a b", "S -> a b");
    EXPECT_EQ(judgement.grade, Grade::WrongForm);
    ASSERT_EQ(judgement.offences.size(), 1U);
    EXPECT_EQ(judgement.offences.front().fault, Fault::TerminalInLongBody);
    EXPECT_EQ(judgement.comparison.word.size(), 4U);
}

TEST(Judge, RemarksOnUselessVariablesUnlessTheGoalIsToRemoveThem) {
    const Judgement lenient = judgeTexts("unit", "S -> A; A -> a", "S -> a; A -> a");
    EXPECT_EQ(lenient.grade, Grade::Equal);
    EXPECT_EQ(lenient.leftovers.size(), 1U);
    EXPECT_EQ(judgeTexts("simplify", "S -> A; A -> a", "S -> a; A -> a").grade, Grade::WrongForm);
}

TEST(Judge, FollowsTheEmptyWordSetting) {
    const char* const given = "S -> a S b | ε";
    EXPECT_EQ(judgeTexts("epsilon", given, "S -> a S b | a b").grade, Grade::WrongLanguage);
    EXPECT_EQ(judgeTexts("epsilon", given, "S -> a S b | a b", EmptyWord::Drop).grade, Grade::Equal);
    const Judgement kept = judgeTexts("epsilon", given, "T -> S | ε; S -> a S b | a b", EmptyWord::Drop);
    ASSERT_TRUE(kept.diagnosis);
    EXPECT_EQ(kept.diagnosis->slip.mistake, Mistake::EmptyWordKept);
}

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
        EXPECT_EQ(idOf(judgement.diagnosis->slip.mistake), each.id);
        EXPECT_EQ(grammarOf(each.answer).name(judgement.diagnosis->variable), each.variable);
        const Trace trace = transform(grammarOf(each.given), *findMethod(each.goal));
        const auto step = stepThatTeaches(trace, judgement.diagnosis->slip);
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
            named += judgement.diagnosis && judgement.diagnosis->slip.mistake == mistake ? 1 : 0;
        }
    }
    EXPECT_GT(wrong, 8);
    EXPECT_GE(named * 10, wrong * 8);
}

TEST(Judge, BoundsTheWorkOnAnExplosiveAnswer) {
    EXPECT_EQ(judgeTexts("unit", "S -> a1 S | ε", nullableBody(40)).grade, Grade::WrongLanguage);
}

TEST(StageTasks, PassTheStagesOwnResultAndRefuseItsInput) {
    const Grammar given = grammarOf("S -> A S A | a B | S c; A -> B | d; B -> b | ε; C -> c");
    for (const Method& method : methods()) {
        const Trace trace = transform(given, method);
        for (std::size_t section = 0; section < trace.sections().size(); ++section) {
            const auto task = stageTask(trace, method, section);
            if (!task)
                continue;
            SCOPED_TRACE(std::string{method.id} + ' ' + std::string{idOf(*task->stage)});
            const Judge judge{*task, 6};
            EXPECT_EQ(judge.judge(trace.grammarAfter(trace.sections()[section].last)).grade, Grade::Equal);
            EXPECT_EQ(judge.judge(task->given).grade, Grade::WrongForm);
        }
    }
}

TEST(StageTasks, DoNotLetEarlierStagesBeUndone) {
    const Method& method = *findMethod("simplify");
    const Trace trace = transform(grammarOf("S -> A | a S B; A -> a; B -> b | ε"), method);
    const Judgement judgement =
        Judge{*stageTask(trace, method, 1)}.judge(grammarOf("S -> a | a S B; B -> b | ε"));
    EXPECT_EQ(judgement.unmet, Requirement{Form::EpsilonFree});
}

} // namespace
} // namespace gramstep::testing
