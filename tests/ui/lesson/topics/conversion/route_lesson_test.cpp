#include "tests/support/grammars.h"
#include "ui/lesson/topics/conversion/keys.h"
#include "ui/lesson/topics/conversion/route_lesson.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

RouteLesson routeOn(std::string_view goal, std::string_view grammar, const QStringList& steps) {
    return {goal, {.grammar = asPhraseGrammar(grammarOf(grammar)), .steps = steps}};
}

QStringList linesOfMoves(const std::vector<RouteMove>& moves) {
    QStringList lines;
    for (const RouteMove& move : moves)
        lines += move.line;
    return lines;
}

TEST(RouteLesson, SaysWhatIsInTheWayAndWhenNothingIs) {
    const RouteLesson lesson =
        routeOn("cnf", "S -> a S b | a b", {"terminal a", "terminal b", "split S -> X_a S X_b"});
    EXPECT_EQ(lesson.standingAt(0).text.plain(),
              "2 rules are still in the way, such as S → a S b. Its body has more than two symbols.");
    EXPECT_EQ(lesson.standingAt(2).text.plain(),
              "Only S → X_a S X_b is still in the way. Its body has more than two symbols.");
    EXPECT_EQ(lesson.hintAt(2).value_or(RouteMove{}).line, "split S -> X_a S X_b");
    EXPECT_TRUE(lesson.standingAt(3).isAtGoal);
    EXPECT_FALSE(lesson.hintAt(3));
    EXPECT_EQ(lesson.caption(4).plain(), "Chomsky normal form");
    EXPECT_EQ(routeOn("cnf", "S -> a b", {}).caption(1).plain(), "Not there yet");
}

TEST(RouteLesson, OffersTheMovesOfWhatIsPointedAt) {
    const RouteLesson lesson = routeOn("gnf", "S -> S a | b", {"start"});
    const Symbol variable = lesson.trace().startAfter(0);
    EXPECT_EQ(linesOfMoves(lesson.movesAt(0, ruleKey(0))),
              (QStringList{"recursion S", "recursion S epsilon-free", "substitute S -> S a", "terminal a"}));
    EXPECT_EQ(linesOfMoves(lesson.movesAt(0, variableKey(variable))),
              (QStringList{"recursion S", "recursion S epsilon-free", "start", "rename S"}));
    EXPECT_EQ(std::get<GrammarFigure>(lesson.frame(0, {}).figures[0][0]).panels[0].rows[0].head.key,
              variableKey(variable));
    EXPECT_TRUE(lesson.movesAt(0, ruleKey(2)).empty()) << "That rule comes only with step 1.";
    EXPECT_FALSE(lesson.preview(1, "rename S S_0", {}).applies);
    EXPECT_TRUE(lesson.preview(0, "rename S S_0", {}).applies);
}

TEST(RouteLesson, WarnsOfMovesThatGoBack) {
    const auto cautionOf = [](std::string_view grammar, const QStringList& steps) {
        const RouteLesson lesson = routeOn("cnf", grammar, steps);
        return lesson.narration(lesson.trace().stepCount()).caution.plain().toStdString();
    };
    EXPECT_EQ(cautionOf("S -> a b", {"rename S T", "rename T S"}),
              "This move brings back the grammar that you began with.");
    EXPECT_EQ(cautionOf("S -> a b c", {"start", "split S -> a b c", "substitute S -> a Z_1", "useless"}),
              "This move brings back the grammar of step 1.");
    EXPECT_EQ(cautionOf("S -> a b c", {"split S -> a b c", "substitute S -> a Z_1"}),
              "This move undoes an earlier stage, which had removed all rules like S → a b c. Its body has "
              "more than two symbols.");
    EXPECT_EQ(cautionOf("S -> a b", {"start"}), "") << "No stage had removed unit rules.";
}

TEST(RouteLesson, KeepsTheLinesFromAMoveThatNoLongerApplies) {
    const RouteLesson lesson = routeOn("cnf", "S -> a b", {"terminal a", "terminal c", "start"});
    EXPECT_EQ(lesson.routeTo(2), QStringList{"terminal a"});
    EXPECT_EQ(lesson.linesNotFollowed(), (QStringList{"terminal c", "start"}));
    EXPECT_TRUE(lesson.frame(2, {}).caution.plain().contains(
        "“%step terminal c”. At this point the grammar has no terminal c."));
}

void expectToGoOnFromEveryFrame(const Lesson& lesson, LessonRequest request) {
    for (std::size_t index = 0; index < lesson.frameCount(); ++index) {
        request.steps = lesson.routeTo(index).value_or(QStringList{"none"}) << "start";
        const RouteLesson next{"cnf", request};
        const std::size_t last = next.trace().stepCount();
        ASSERT_TRUE(next.linesNotFollowed().isEmpty());
        EXPECT_EQ(textOf(next.trace().grammarAfter(last - 1)), textOf(lesson.grammarAt(index).value()));
        if (const Route* const route = lesson.route()) {
            EXPECT_EQ(route->frameOfMoveFrom(index), last);
        }
    }
}

TEST(RouteLesson, GoesOnFromAnyStepOfAnyMethod) {
    for (const Method& method : methods()) {
        const LessonRequest plain{.grammar = asPhraseGrammar(grammarOf("S -> S a | A b | A; A -> S c | ε"))};
        expectToGoOnFromEveryFrame(ConversionLesson{method, plain}, plain);
    }
    const LessonRequest request{.grammar = asPhraseGrammar(grammarOf("S -> a S b | ε")),
                                .steps = {"terminal a", "finish epsilon", "finish cnf"}};
    expectToGoOnFromEveryFrame(RouteLesson{"cnf", request}, request);
}

} // namespace
} // namespace gramstep::testing
