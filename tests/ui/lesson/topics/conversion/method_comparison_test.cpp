#include "tests/support/families.h"
#include "tests/support/grammars.h"
#include "ui/lesson/catalogue/topics.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(MethodComparison, SetsAMethodThatExplodesBesideOneThatDoesNot) {
    const LessonRequest request{
        .grammar = asPhraseGrammar(grammarOf(chain(40, "@ a | @ b"))), .method = "gnf", .maxSize = 5000};
    const Frame frame = makeLesson(*findTopic("compare-methods"), request)->frame(0, {});
    const auto& rows = std::get<TableFigure>(frame.figures.front().front()).rows;
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_TRUE(rows.front().front()->text.plain().contains("stopped"));
    EXPECT_EQ(rows[2][3]->text.plain(), "79") << "two rules for each of 39 rests, and one for the start";
    EXPECT_EQ(std::get<PlotFigure>(frame.figures.front().back()).curves.size(), 4U);
}

} // namespace
} // namespace gramstep::testing
