#include "tests/ui/export/tools.h"
#include "ui/export/plain_figure.h"

namespace gramstep::samples {
namespace {

std::string plain(const Figure& figure) {
    return plainTextOf(figure, false).toStdString();
}

TEST(PlainText, GrammarsStandSideBySideWithSignsForTheChanges) {
    EXPECT_EQ(plain(diff()), "  Before               After\n"
                             "    S → X a | b          S → X a | b\n"
                             "    X → [Y c]            X → Y c\n"
                             "    Y → [-X d-] | e      Y → [+Y c d+] | e\n");
}

TEST(PlainText, WideGrammarsStandOneBelowTheOther) {
    GrammarFigure figure = longGrammar(1, 3);
    figure.panels.push_back(figure.panels.front());
    EXPECT_EQ(plain(figure), plain(longGrammar(1, 3)) + plain(longGrammar(1, 3)));
}

TEST(PlainText, TreesAreIndented) {
    EXPECT_EQ(plain(tree("S(X(ab)c)")), "  Tree\n    S\n    ├─ X\n    │  ├─ a\n    │  └─ b\n    └─ c\n");
}

TEST(PlainText, AutomataListTheirMoves) {
    EXPECT_EQ(plain(automaton(2, false)), "  Automaton\n"
                                          "    → q_0       [+─a─→ q_1+]   ─b─→ q_0\n"
                                          "      ((q_1))   ─a, b─→ q_0\n");
}

TEST(PlainText, ColourComesOnlyOnRequestAndNeverFromASymbol) {
    const auto lesson = everyFigure("\x1b[2J");
    EXPECT_FALSE(exportLesson(*lesson, {.format = ExportOptions::Format::Text}).contains('\x1b'));
    const QByteArray colored =
        exportLesson(*lesson, {.format = ExportOptions::Format::Text, .isColored = true});
    EXPECT_TRUE(colored.contains("\x1b[4;32mY c d\x1b[0m"));
    EXPECT_FALSE(colored.contains("\x1b[2J"));
}

} // namespace
} // namespace gramstep::samples
