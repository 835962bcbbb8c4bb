#include "core/practice/judge.h"
#include "tests/core/practice/judge_texts.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace practice;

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
    EXPECT_EQ(lenient.uselessVariables.size(), 1U);
    EXPECT_EQ(judgeTexts("simplify", "S -> A; A -> a", "S -> a; A -> a").grade, Grade::WrongForm);
}

TEST(Judge, FollowsTheEmptyWordSetting) {
    const char* const given = "S -> a S b | ε";
    EXPECT_EQ(judgeTexts("epsilon", given, "S -> a S b | a b").grade, Grade::WrongLanguage);
    EXPECT_EQ(judgeTexts("epsilon", given, "S -> a S b | a b", EmptyWord::Drop).grade, Grade::Equal);
    const Judgement kept = judgeTexts("epsilon", given, "T -> S | ε; S -> a S b | a b", EmptyWord::Drop);
    ASSERT_TRUE(kept.diagnosis);
    EXPECT_EQ(kept.diagnosis->instance.mistake, Mistake::EmptyWordKept);
}

TEST(Judge, BoundsTheWorkOnAnExplosiveAnswer) {
    EXPECT_EQ(judgeTexts("unit", "S -> a1 S | ε", nullableBody(40)).grade, Grade::WrongLanguage);
}

TEST(StageTasks, PassTheStagesOwnResultAndRefuseItsInput) {
    const Grammar given = grammarOf("S -> A S A | a B | S c; A -> B | d; B -> b | ε; C -> c");
    std::size_t tasks = 0;
    for (const Method& method : methods()) {
        const Trace trace = transform(given, method);
        for (std::size_t section = 0; section < trace.sections().size(); ++section) {
            const auto task = stageTask(trace, method, section);
            if (!task)
                continue;
            ++tasks;
            SCOPED_TRACE(std::string{method.id} + ' ' + std::string{idOf(*task->stage)});
            const Judge judge{*task, 6};
            EXPECT_EQ(judge.judge(trace.grammarAfter(trace.sections()[section].last)).grade, Grade::Equal);
            EXPECT_EQ(judge.judge(task->given).grade, Grade::WrongForm);
        }
    }
    EXPECT_GT(tasks, methods().size());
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
