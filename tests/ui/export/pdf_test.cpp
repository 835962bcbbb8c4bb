#include "tests/ui/export/tools.h"
#include "ui/export/handout.h"
#include "ui/export/page_breaks.h"
#include "ui/export/pages.h"

#include <numeric>

namespace gramstep::samples {
namespace {

using testing::Contains;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;
using Format = ExportOptions::Format;
using Layout = ExportOptions::Layout;
using Selection = ExportOptions::Selection;

std::vector<std::string> pdfPages(const Lesson& lesson, const ExportOptions& options = {}) {
    const Workbench bench;
    return bench.pagesOf(bench.write("steps.pdf", exported(lesson, options)));
}

QString pdfText(const Lesson& lesson, const ExportOptions& options = {}) {
    const auto pages = pdfPages(lesson, options);
    return QString::fromStdString(std::accumulate(pages.begin(), pages.end(), std::string{}));
}

TEST(Pdf, TextReadsBack) {
    const std::string text = pdfText(*everyFigure()).toStdString();
    EXPECT_THAT(text, HasSubstr("Substitute X into Y"));
    EXPECT_THAT(text, HasSubstr("Y → Xd begins with X, which comes earlier"));
    EXPECT_THAT(text, HasSubstr("Do not forget"));
}

TEST(Pdf, SymbolsStayText) {
    for (const char* name : {"<script>", "%$&\\x", "a->b"})
        EXPECT_THAT(pdfText(*everyFigure(name)).toStdString(),
                    HasSubstr(std::string{"The terminal "} + name));
}

TEST(Pdf, IsVectorWithEmbeddedFontsOnTheChosenPaper) {
    const Workbench bench;
    const auto fileOf = [&](const ExportOptions& options) {
        return bench.write("steps.pdf", exported(*everyFigure(), options));
    };
    EXPECT_THAT(bench.run("pdfinfo", {fileOf({.paper = ExportOptions::Paper::Letter})}),
                HasSubstr("612 x 792"));
    EXPECT_THAT(bench.run("pdfinfo", {fileOf({.layout = Layout::Slides})}), HasSubstr("960 x 540"));
    const QString file = fileOf({});
    EXPECT_THAT(bench.run("pdfinfo", {file}), HasSubstr("595 x 842"));
    EXPECT_THAT(bench.run("pdffonts", {file}), ContainsRegex("Identity-H +yes"));
    EXPECT_THAT(bench.run("pdffonts", {file}), Not(ContainsRegex("Identity-H +no")));
    EXPECT_THAT(bench.run("pdfimages", {"-list", file}), Not(HasSubstr(" image ")));
}

TEST(Handout, StepsShareNumberedPages) {
    const auto pages = pdfPages(*repeatedSteps(12));
    EXPECT_LT(pages.size(), 9U);
    for (std::size_t at = 0; at < pages.size(); ++at)
        EXPECT_THAT(pages[at],
                    ContainsRegex(std::to_string(at + 1) + " ?/ ?" + std::to_string(pages.size()) + '$'));
}

TEST(Handout, ShowsTheInputInFullTheMethodOnceAndTheGraphOnlyWithNews) {
    const QString text = pdfText(*repeatedSteps(5));
    EXPECT_EQ(text.count("end69"), 3);
    EXPECT_EQ(text.count("Substitute X into Y"), 5);
    EXPECT_EQ(text.count("ALGORITHM"), 1);
    EXPECT_EQ(text.count("WHY THE LANGUAGE STAYS"), 1);
    EXPECT_EQ(text.count("RECURSION GRAPH"), 1);
}

TEST(Handout, AMethodThatSpansChaptersIsToldOnce) {
    const Frame step = repeatedSteps(1)->frame(1, {});
    EXPECT_EQ(pdfText(*lessonOf(QStringLiteral("Pumping"), {step, step, step})).count("ALGORITHM"), 1);
}

TEST(Handout, WordsStayOnThePageOfTheirTree) {
    const Frame step{.title = QStringLiteral("Grow"),
                     .paragraphs = {QStringLiteral("Look.")},
                     .figures = {{tree(QStringLiteral("S(a").repeated(30))}}};
    for (const std::string& page : pdfPages(*lessonOf(QStringLiteral("Trees"), {step, step, step, step})))
        EXPECT_EQ(QString::fromStdString(page).count("Look."), QString::fromStdString(page).count("TREE"));
}

TEST(Handout, NoRowIsCut) {
    const auto pages = pdfPages(*repeatedSteps(1));
    for (int row = 0; row < 70; ++row) {
        const auto holdsWholeRow = [&](const std::string& page) {
            return QString::fromStdString(page).count(QStringLiteral("end%1 ").arg(row)) == 3;
        };
        EXPECT_THAT(pages, Contains(testing::Truly(holdsWholeRow))) << row;
    }
}

TEST(Handout, WhatCanNeitherBeCutNorFitIsScaledDown) {
    Drawing drawing{{100, 900}};
    drawing.bands = {{0, 100}, {100, 800}, {800, 900}};
    std::vector<qreal> heights;
    for (const Drawing& part : cutIntoPages(drawing, 50, 350))
        heights.push_back(part.height());
    EXPECT_THAT(heights, testing::ElementsAre(0, 100, 350, 100));
}

TEST(Pages, NothingLeavesThePaper) {
    for (const Layout layout : {Layout::Handout, Layout::Slides}) {
        const auto pages = pagesOf(*everyFigure(QString{300, u'w'}), {.layout = layout});
        ASSERT_TRUE(pages);
        for (const Drawing& page : pages->drawings)
            for (const Label& label : page.labels)
                ASSERT_TRUE(QRectF({}, page.size).adjusted(20, 10, -20, -10).contains(label.box()))
                    << label.text.toStdString();
    }
}

TEST(Slides, EachStepHasOneAndTheMethodComesFirst) {
    const auto pages = pdfPages(*repeatedSteps(3), {.layout = Layout::Slides});
    ASSERT_EQ(pages.size(), 5U);
    EXPECT_THAT(pages[1], HasSubstr("ALGORITHM"));
    EXPECT_THAT(pages[4], HasSubstr("STEP 3 OF 3"));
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
            const auto result = exportLesson(
                *lesson, {.format = format, .layout = layout, .progress = [](auto, auto) { FAIL(); }});
            ASSERT_FALSE(result);
            EXPECT_EQ(result.error().kind, ExportError::Kind::TooLong);
            EXPECT_TRUE(result.error().message.contains("stages"));
        }
    }
    EXPECT_FALSE(exportLesson(*repeatedSteps(12'000), {.progress = [](auto, auto) { FAIL(); }}));
    EXPECT_TRUE(exportLesson(*lesson, {.selection = Selection::Stages}));
}

TEST(Export, ReportsRisingProgressAndCanBeCancelled) {
    for (const Format format : {Format::Text, Format::Pdf, Format::Latex, Format::Html}) {
        std::vector<double> shares;
        exported(*repeatedSteps(4),
                 {.format = format, .progress = [&](std::size_t done, std::size_t total) {
                      shares.push_back(static_cast<double>(done) / static_cast<double>(total));
                  }});
        EXPECT_TRUE(std::ranges::is_sorted(shares));
        EXPECT_EQ(shares.back(), 1);

        std::stop_source source;
        const auto result = exportLesson(
            *repeatedSteps(4), {.format = format, .stop = source.get_token(), .progress = [&](auto, auto) {
                                    source.request_stop();
                                }});
        ASSERT_FALSE(result);
        EXPECT_EQ(result.error().kind, ExportError::Kind::Cancelled);
    }
}

} // namespace
} // namespace gramstep::samples
