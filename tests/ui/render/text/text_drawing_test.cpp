#include "tests/ui/render/inspection.h"
#include "tests/ui/render/sample_lesson.h"
#include "ui/render/text/text_drawing.h"

#include <QThreadPool>

namespace gramstep::samples {
namespace {

/// Italic runs in stars, indices in brackets and exponents in braces.
std::string spelled(const Text& text) {
    QString result;
    for (const Run& run : runsOf(text)) {
        const QString face = run.face == Face::Italic ? u'*' + run.text + u'*' : run.text;
        result += run.level == Run::Level::Base        ? face
                  : run.level == Run::Level::Subscript ? u'[' + face + u']'
                                                       : u'{' + face + u'}';
    }
    return result.toStdString();
}

TEST(Runs, VariablesGetIndicesAndPrimes) {
    for (const auto& [name, expected] :
         std::vector<std::pair<QString, std::string>>{{"S_0", "*S*[0]"},
                                                      {"E''", "*E*′′"},
                                                      {"X_a'", "*X*[a]′"},
                                                      {"E'_1", "*E*′[1]"},
                                                      {"A_-1", "*A*[−1]"},
                                                      {"X_begin", "*X*[begin]"},
                                                      {"A_1/B'", "*A*[1]/*B*′"},
                                                      {"term_list_2", "*term_list*[2]"}})
        EXPECT_EQ(spelled(Text::variable(name)), expected);
}

TEST(Runs, OddNamesLoseNothing) {
    for (const auto& [name, expected] :
         std::vector<std::pair<QString, std::string>>{{"term_list", "*term_list*"},
                                                      {"X_/", "*X*[/]"},
                                                      {"X_'", "*X*[']"},
                                                      {"X__", "*X*[_]"},
                                                      {"X_", "*X_*"},
                                                      {"_", "*_*"},
                                                      {"'", "*'*"},
                                                      {"//", "*//*"},
                                                      {"X_//B", "*X*[/]/*B*"},
                                                      {"a b", "⟨*a b*⟩"},
                                                      {"\n", "*␊*"}})
        EXPECT_EQ(spelled(Text::variable(name)), expected);
}

TEST(Runs, NotationHasScriptsButTerminalsDoNot) {
    EXPECT_EQ(spelled(Text::math("2^{k-1} X_i' ⇒^* ε^")), "2{*k*}{−1} *X*[*i*]′ ⇒* *ε*^");
    EXPECT_EQ(spelled(Text::terminal("a_1^2'")), "a_1^2'");
}

TEST(TextDrawing, ARuleInASentenceStaysOnOneLine) {
    const Text rule = Text::variable("S") + Text::math(" → ") + symbols("aXbY");
    for (int width = 110; width < 300; width += 7) {
        const Drawing drawing = drawText(sentence("The only rule left is %1, so we stop.", rule), {}, width);
        EXPECT_EQ(labelsReading(drawing, "S").at(0).origin.y(), labelsReading(drawing, "Y").at(0).origin.y())
            << width;
    }
}

TEST(TextDrawing, WhatNoLineCanHoldIsBrokenAndNothingIsLost) {
    const Drawing drawing = drawText(symbols(QString{60, u'a'}) + Text::variable(QString{60, u'W'}), {}, 90);
    EXPECT_LE(drawing.width(), 90);
    EXPECT_TRUE(isLegible(drawing));
    QString letters;
    for (const Label& label : drawing.labels)
        letters += label.text;
    EXPECT_EQ(letters, QString(60, u'a') + QString(60, u'W'));
}

TEST(TextDrawing, ElidedTextKeepsToOneLine) {
    const Text text = QStringLiteral("Remove the immediate recursion");
    const Drawing drawing = drawElided(text, {}, 120);
    EXPECT_LE(drawing.width(), 120);
    EXPECT_GT(drawing.width(), 80);
    EXPECT_EQ(drawing.height(), drawText(text, {}).height());
    EXPECT_TRUE(drawing.labels.back().text.endsWith(u'…'));
    EXPECT_EQ(drawElided(text, {}, 900).labels.at(0).text, text.plain());
}

TEST(TextDrawing, HeadingsCapitaliseOnlyLatinProse) {
    const Drawing drawing = drawHeading(QStringLiteral("ε-reglas de año ") + Text::terminal("a"), 16);
    EXPECT_EQ(drawing.labels.at(0).text, "ε-REGLAS DE AÑO");
    EXPECT_EQ(drawing.labels.at(1).text, "a");
}

TEST(TextDrawing, WidthsScaleExactlyAndAnyThreadMayMeasure) {
    const Text text = sentence("Measured elsewhere: $X_i$");
    qreal elsewhere = 0;
    QThreadPool pool;
    pool.start([&] { elsewhere = drawText(text, {10}).width(); });
    pool.waitForDone();
    EXPECT_NEAR(3.7 * elsewhere, drawText(text, {37}).width(), 1e-6);
}

} // namespace
} // namespace gramstep::samples
