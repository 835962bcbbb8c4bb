#include "tests/ui/export/tools.h"

#include <algorithm>

namespace gramstep::samples {
namespace {

using Format = ExportOptions::Format;
using Layout = ExportOptions::Layout;
using Selection = ExportOptions::Selection;
using ::testing::HasSubstr;

/// Why the export stops, or nothing if it does not.
std::string whyStopped(const Lesson& lesson, const ExportOptions& options) {
    try {
        exportLesson(lesson, options);
    } catch (const WorkStopped& stopped) {
        return stopped.message.toStdString();
    }
    return {};
}

TEST(Export, SelectsStagesOrARange) {
    const auto lesson = repeatedSteps(9);
    const QString stages = pdfText(*lesson, {.selection = Selection::Stages});
    EXPECT_EQ(stages.count("Substitute X into Y"), 1);
    EXPECT_TRUE(stages.contains("STEPS 1 TO 9"));
    const QString range = pdfText(*lesson, {.selection = Selection::Range, .first = 7, .last = 50});
    EXPECT_EQ(range.count("Substitute X into Y"), 3);
    EXPECT_TRUE(range.contains("STEP 7 OF 9"));
    EXPECT_TRUE(range.contains("Remove left recursion"));
}

TEST(Export, RefusesTooManyPagesBeforeMakingThem) {
    const auto lesson = repeatedSteps(40'000);
    for (const Format format : {Format::Text, Format::Pdf, Format::Latex, Format::Html}) {
        for (const Layout layout : {Layout::Handout, Layout::Slides}) {
            EXPECT_THAT(
                whyStopped(*lesson,
                           {.format = format, .layout = layout, .progress = [](auto, auto) { FAIL(); }}),
                HasSubstr("stages"));
        }
    }
    EXPECT_THAT(whyStopped(*repeatedSteps(12'000), {.progress = [](auto, auto) { FAIL(); }}),
                HasSubstr("stages"));
    EXPECT_EQ(whyStopped(*lesson, {.selection = Selection::Stages}), "");
}

TEST(Export, ReportsRisingProgressAndCanBeCancelled) {
    for (const Format format : {Format::Text, Format::Pdf, Format::Latex, Format::Html}) {
        std::vector<double> shares;
        exportLesson(*repeatedSteps(4),
                     {.format = format, .progress = [&](std::size_t done, std::size_t total) {
                          shares.push_back(static_cast<double>(done) / static_cast<double>(total));
                      }});
        EXPECT_TRUE(std::ranges::is_sorted(shares));
        EXPECT_EQ(shares.back(), 1);

        std::stop_source source;
        const auto cancel = [&](auto, auto) { source.request_stop(); };
        EXPECT_THAT(
            whyStopped(*repeatedSteps(4), {.format = format, .stop = source.get_token(), .progress = cancel}),
            HasSubstr("cancelled"));
    }
}

} // namespace
} // namespace gramstep::samples
