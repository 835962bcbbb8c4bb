#include "tests/support/files.h"
#include "tests/ui/export/tools.h"
#include "ui/export/latex.h"
#include "ui/export/latex_signs.h"
#include "ui/export/latex_text.h"

namespace gramstep::samples {
namespace {

using ::testing::HasSubstr;

QByteArray latexFile(const Lesson& lesson, ExportOptions::Layout layout) {
    return exportLesson(lesson, {.format = ExportOptions::Format::Latex, .layout = layout});
}

TEST(Latex, EveryCharacterOfOurOwnSentencesPrints) {
    const QDir folder{GRAMSTEP_SOURCE_DIR "/translations"};
    const QStringList catalogues = folder.entryList({"*.ts"});
    ASSERT_FALSE(catalogues.isEmpty());
    for (const QString& name : catalogues) {
        const QList<uint> text = QString::fromUtf8(testing::contentOf(folder.filePath(name))).toUcs4();
        for (const char32_t sign : QSet<uint>{text.begin(), text.end()})
            EXPECT_FALSE(sign >= U' ' && latexTextSign(sign).contains("U+"))
                << latexTextSign(sign).toStdString();
    }
    EXPECT_EQ(latexOf(Text{QStringLiteral("«a»")}),
              R"(\UseTextSymbol{T1}{\guillemotleft}a\UseTextSymbol{T1}{\guillemotright})");
}

/// Each awkward name in a title, a sentence, a grammar and a tree, and after them every kind of figure.
LessonPointer awkwardLesson() {
    std::vector<Frame> frames;
    for (const QString& name : awkwardNames()) {
        const Text variable = Text::variable(name);
        const Text terminal = Text::terminal(name);
        const GrammarFigure grammar{
            {{name, {{{variable}, {{terminal + variable, Mark::Added}, {terminal}}}}}}};
        frames.push_back({.title = variable + name,
                          .paragraphs = {Text{name} + terminal,
                                         QStringLiteral("Before ") + terminal + QStringLiteral(" after")},
                          .figures = {{grammar}, {TreeFigure{name, {{{variable}}, {{terminal}}}}}}});
    }
    const auto others = everyFigure("%");
    for (std::size_t at = 0; at < others->frameCount(); ++at)
        frames.push_back(others->frame(at, {}));
    return lessonOf(awkwardNames().join(u' '), frames);
}

std::string compiledText(const QByteArray& source) {
    const testing::TestFolder folder;
    const std::string log = testing::outputOf(
        "pdflatex",
        {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", folder.write("steps.tex", source)},
        {.workingFolder = folder.path()});
    EXPECT_THAT(log, ::testing::Not(HasSubstr("Overfull \\vbox")));
    return testing::pdfText(testing::contentOf(folder.filePath("steps.pdf"))).toStdString();
}

TEST(Latex, SymbolsAreSetAsATextbookWould) {
    EXPECT_EQ(latexOf(Text::variable("X_a") + Text::math(" → ") + symbols("aS+") + Text::variable("term"))
                  .toStdString(),
              R"(\(X_{\mathrm{a}} \to \mathrm{a}S{+}\textrm{\itshape term}\))");
    EXPECT_EQ(latexOf(sentence("50% of $αx^{k+1}$ ñ")).toStdString(), R"(50\% of \(\alpha x^{k+1}\) \~{n})");
}

TEST(Latex, AGrammarToPasteNeedsNoMacros) {
    GrammarFigure figure = diff();
    figure.panels.pop_back();
    EXPECT_EQ(latexOf(figure).toStdString(), R"(\[\begin{array}{rcl}
  S & \to & X\mathrm{a} \mid \mathrm{b} \\
  X & \to & Y\mathrm{c} \\
  Y & \to & \mathrm{e}
\end{array}\]
)");
}

TEST(Latex, IsAsciiAndHoldsNoCommandOfAUser) {
    for (const auto layout : {ExportOptions::Layout::Handout, ExportOptions::Layout::Slides}) {
        const QByteArray source = latexFile(*awkwardLesson(), layout);
        EXPECT_TRUE(std::ranges::all_of(
            source, [](char byte) { return byte == '\n' || (byte >= ' ' && byte <= '~'); }));
        EXPECT_EQ(source.count("\\end{document}"), 1);
        EXPECT_FALSE(source.contains("\\input"));
        EXPECT_TRUE(source.contains("\\begin{tikzpicture}"));
    }
}

TEST(Latex, ArticleAndBeamerCompileAndKeepSymbolsAsText) {
    if (!isFullRun())
        GTEST_SKIP() << "Needs pdflatex: ./dev test --full";
    for (const auto layout : {ExportOptions::Layout::Handout, ExportOptions::Layout::Slides}) {
        const std::string text = compiledText(latexFile(*awkwardLesson(), layout));
        for (const char* name : {"%", "$", "\\x", "<script>alert(1)</script>", "&amp;", "\\end{document}"})
            EXPECT_THAT(text, HasSubstr(std::string{"Before "} + name + " after"));
        EXPECT_THAT(text, HasSubstr("U+4E2D"));
        EXPECT_THAT(compiledText(latexFile(*repeatedSteps(3), layout)), HasSubstr("Step 3 of 3"));
    }
}

TEST(Latex, APastedGrammarOfAnyCharactersCompilesInABareDocument) {
    if (!isFullRun())
        GTEST_SKIP() << "Needs pdflatex: ./dev test --full";
    QStringList names = awkwardNames();
    for (const auto& [first, last] :
         {std::pair{0x01, 0x180}, {0x390, 0x3f6}, {0x2000, 0x20b0}, {0x2190, 0x2310}})
        for (int code = first; code < last; ++code)
            names.push_back(QChar{code});
    QString source = "\\documentclass{article}\\usepackage{lmodern}\\begin{document}\n";
    for (const QString& name : names) {
        const Text body = Text::terminal(name) + Text::terminal(name + name) + Text::variable("X_" + name) +
                          Text::math(name);
        source += latexOf(GrammarFigure{{{{}, {{{Text::variable(name)}, {{body}}}}}}});
    }
    EXPECT_THAT(compiledText((source + "\\end{document}\n").toUtf8()), HasSubstr("→"));
}

} // namespace
} // namespace gramstep::samples
