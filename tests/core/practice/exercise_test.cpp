#include "core/analysis/language.h"
#include "core/practice/exercise.h"
#include "core/practice/exercise_recipes.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

#include <set>

namespace gramstep::testing {
namespace {

using namespace practice;

void expectWorthDoing(const Grammar& exercise, std::string_view goal, int level) {
    SCOPED_TRACE(textOf(exercise));
    const Trace trace = transform(exercise, *findMethod(goal));
    EXPECT_FALSE(isLanguageFinite(exercise));
    EXPECT_FALSE(hasForm(exercise, findMethod(goal)->form));
    EXPECT_LE(trace.result().rules().size(), 32U);
    std::set<Stage> working;
    for (const Section& section : trace.sections())
        if (trace.rulesAfter(section.first - 1) != trace.rulesAfter(section.last))
            working.insert(section.stage);
    for (const Stage stage : recipeOf(goal, level)->stages)
        EXPECT_TRUE(working.contains(stage)) << idOf(stage);
}

TEST(Exercises, AreWorthDoingForEveryGoalAndLevel) {
    for (const std::string_view goal : goals()) {
        for (int level = 1; level <= highestLevel; ++level) {
            std::set<std::string> texts;
            for (const Grammar& exercise : makeExercises(goal, level, 7, 4)) {
                expectWorthDoing(exercise, goal, level);
                texts.insert(textOf(exercise));
            }
            EXPECT_EQ(texts.size(), 4U) << goal << ' ' << level;
        }
    }
}

// Worksheets that were handed out must come out the same again, on any platform.
TEST(Exercises, DependOnGoalLevelAndSeedAlone) {
    EXPECT_EQ(textOf(makeExercises("cnf", 2, 1).front()),
              "S -> B b | A S; A -> a B | b; B -> b A B | b | S | ε");
    EXPECT_EQ(textOf(makeExercises("gnf", 3, 2024).front()),
              "S -> A b | b b; A -> B A | S B; B -> b A A | a");
    EXPECT_EQ(textOf(makeExercises("unit", 1, 5, 3).front()), textOf(makeExercises("unit", 1, 5).front()));
    EXPECT_NE(textOf(makeExercises("unit", 1, 5).front()), textOf(makeExercises("unit", 1, 6).front()));
}

TEST(Exercises, DoNotExistForUnknownGoalsAndLevels) {
    EXPECT_TRUE(makeExercises("cyk", 1, 1).empty());
    EXPECT_TRUE(makeExercises("cnf", 0, 1).empty());
    EXPECT_TRUE(makeExercises("cnf", highestLevel + 1, 1).empty());
}

} // namespace
} // namespace gramstep::testing
