#include "ui/lesson/practice/worksheet.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Worksheet, HasAnswersOnlyInItsKey) {
    const Worksheet sheet{.method = findMethod("cnf"), .level = 2, .seed = 3, .count = 3};
    const auto figureCount = [&](Worksheet::Answers answers) {
        std::size_t count = 0;
        for (const auto& row : worksheetLesson(sheet, answers)->frame(0, {}).figures)
            count += row.size();
        return count;
    };
    EXPECT_EQ(figureCount(Worksheet::Answers::None), 3U);
    EXPECT_EQ(figureCount(Worksheet::Answers::Results), 6U);
    EXPECT_GE(figureCount(Worksheet::Answers::Stages), 15U);
}

} // namespace
} // namespace gramstep::testing
