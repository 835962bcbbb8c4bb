#include "tests/ui/export/tools.h"
#include "ui/export/handout.h"
#include "ui/export/page_breaks.h"
#include "ui/export/pages.h"
#include "ui/render/figures/figure_drawing.h"

#include <algorithm>

namespace gramstep::samples {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;
using testing::outputOf;
using Layout = ExportOptions::Layout;

QStringList pdfPages(const Lesson& lesson, const ExportOptions& options = {}) {
    return testing::pdfPages(exportLesson(lesson, options));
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
    const testing::TestFolder folder;
    const auto fileOf = [&](const ExportOptions& options) {
        return folder.write("steps.pdf", exportLesson(*everyFigure(), options));
    };
    EXPECT_THAT(outputOf("pdfinfo", {fileOf({.paper = ExportOptions::Paper::Letter})}),
                HasSubstr("612 x 792"));
    EXPECT_THAT(outputOf("pdfinfo", {fileOf({.layout = Layout::Slides})}), HasSubstr("960 x 540"));
    const QString file = fileOf({});
    EXPECT_THAT(outputOf("pdfinfo", {file}), HasSubstr("595 x 842"));
    EXPECT_THAT(outputOf("pdffonts", {file}), ContainsRegex("Identity-H +yes"));
    EXPECT_THAT(outputOf("pdffonts", {file}), Not(ContainsRegex("Identity-H +no")));
    EXPECT_THAT(outputOf("pdfimages", {"-list", file}), Not(HasSubstr(" image ")));
}

TEST(Handout, StepsShareNumberedPages) {
    const auto pages = pdfPages(*repeatedSteps(12));
    EXPECT_LT(pages.size(), 9);
    for (qsizetype at = 0; at < pages.size(); ++at)
        EXPECT_THAT(pages[at].toStdString(),
                    ContainsRegex(std::to_string(at + 1) + " ?/ ?" + std::to_string(pages.size()) + '$'));
}

TEST(Handout, ShowsTheInputInFullTheMethodOnceAndTheGraphOnlyWhenItChanges) {
    const QString text = pdfText(*repeatedSteps(5));
    EXPECT_EQ(text.count("end69"), 3);
    EXPECT_EQ(text.count("Substitute X into Y"), 5);
    EXPECT_EQ(text.count("ALGORITHM"), 1);
    EXPECT_EQ(text.count("WHY THE LANGUAGE IS UNCHANGED"), 1);
    EXPECT_EQ(text.count("RECURSION GRAPH"), 1);
}

TEST(Handout, AMethodThatSpansSectionsIsToldOnce) {
    const Frame step = repeatedSteps(1)->frame(1, {});
    EXPECT_EQ(pdfText(*lessonOf(QStringLiteral("Pumping"), {step, step, step})).count("ALGORITHM"), 1);
}

TEST(Handout, WordsStayOnThePageOfTheirTree) {
    const Frame step{.title = QStringLiteral("Grow"),
                     .paragraphs = {QStringLiteral("Look.")},
                     .figures = {{tree(QStringLiteral("S(a").repeated(30))}}};
    for (const QString& page : pdfPages(*lessonOf(QStringLiteral("Trees"), {step, step, step, step})))
        EXPECT_EQ(page.count("Look."), page.count("TREE"));
}

TEST(Handout, NoRowIsCut) {
    const auto pages = pdfPages(*repeatedSteps(1));
    for (int row = 0; row < 70; ++row) {
        const auto holdsWholeRow = [&](const QString& page) {
            return page.count(QStringLiteral("end%1 ").arg(row)) == 3;
        };
        EXPECT_TRUE(std::ranges::any_of(pages, holdsWholeRow)) << row;
    }
}

TEST(Handout, ASmallGrammarMovesWholeToTheNextPage) {
    const Drawing card = drawFigure(diff(), {.width = 600});
    const auto parts = cutIntoPages(card, 0.8 * card.height(), 800);
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_TRUE(parts.front().labels.empty());
}

TEST(Handout, WhatCanNeitherBeCutNorFitIsScaledDown) {
    Drawing drawing{{100, 900}};
    drawing.bands = {{0, 100}, {100, 800}, {800, 900}};
    std::vector<qreal> heights;
    for (const Drawing& part : cutIntoPages(drawing, 50, 350))
        heights.push_back(part.height());
    EXPECT_THAT(heights, ::testing::ElementsAre(0, 100, 350, 100));
}

TEST(Pages, NothingLeavesThePaper) {
    for (const Layout layout : {Layout::Handout, Layout::Slides}) {
        const auto pages = pagesOf(*everyFigure(QString{300, u'w'}), {.layout = layout});
        for (const Drawing& page : pages.drawings)
            for (const Label& label : page.labels)
                ASSERT_TRUE(QRectF({}, page.size).adjusted(20, 10, -20, -10).contains(label.box()))
                    << label.text.toStdString();
    }
}

TEST(Slides, EachStepHasOneAndTheMethodComesFirst) {
    const auto pages = pdfPages(*repeatedSteps(3), {.layout = Layout::Slides});
    ASSERT_EQ(pages.size(), 5);
    EXPECT_THAT(pages[1].toStdString(), HasSubstr("ALGORITHM"));
    EXPECT_THAT(pages[4].toStdString(), HasSubstr("STEP 3 OF 3"));
}

} // namespace
} // namespace gramstep::samples
