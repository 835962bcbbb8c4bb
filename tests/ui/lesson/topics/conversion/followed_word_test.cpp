#include "core/transform/methods.h"
#include "tests/support/marked_labels.h"
#include "tests/support/typed.h"
#include "ui/lesson/topics/conversion/followed_word.h"

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

bool changesAt(const FollowedWord& followed, std::size_t step) {
    const std::vector<Figure> trees = followed.figures(step, step, {});
    return trees.size() == 2 && std::get<TreeFigure>(trees.back()).title.plain() == u"Tree after";
}

std::shared_ptr<const Trace> traceOf(const QString& grammar, std::string_view goal,
                                     const TransformOptions& options = {}) {
    return std::make_shared<const Trace>(
        transform(*asContextFree(typedGrammar(grammar)), *findMethod(goal), options));
}

std::string lineOf(const Figure& figure) {
    return std::get<LinesFigure>(figure).lines.at(0).item.text.plain().toStdString();
}

TEST(FollowedWord, MarksTheNodesThatASubstitutionMerges) {
    const auto trace = traceOf("S -> Xa | b\nX -> Yc\nY -> Xd | e", "gnf");
    const FollowedWord followed{trace, "ecdca"};
    EXPECT_TRUE(std::holds_alternative<TreeFigure>(followed.treeAfter(0, {})));
    std::size_t step = 1;
    for (; !changesAt(followed, step); ++step)
        EXPECT_EQ(labelsMarked(followed.figures(step, step, {}).at(0), Mark::Removed), "");
    EXPECT_EQ(labelsMarked(followed.figures(step, step, {}).at(0), Mark::Removed), "YX");
    EXPECT_EQ(labelsMarked(followed.figures(step, step, {}).at(1), Mark::Added), "Y");
    EXPECT_EQ(labelsMarked(followed.figures(1, step, {}).at(0), Mark::Removed), "YX");
}

TEST(FollowedWord, SaysWhyThereIsNoTree) {
    const auto trace = traceOf("S -> aSb | ε", "epsilon", {.emptyWord = EmptyWord::Drop});
    EXPECT_THAT(lineOf(FollowedWord{trace, "ba"}.figures(1, 1, {}).at(0)),
                ::testing::HasSubstr("not in the language"));
    EXPECT_THAT(lineOf(FollowedWord{trace, "az"}.figures(1, 1, {}).at(0)), ::testing::HasSubstr("“z”"));
    const std::size_t step = trace->stepThatDropsEmptyWord().value();
    const auto dropped = FollowedWord{trace, "ε"}.figures(step, step, {});
    EXPECT_TRUE(std::holds_alternative<TreeFigure>(dropped.at(0)));
    EXPECT_THAT(lineOf(dropped.at(1)), ::testing::HasSubstr("drops ε"));
}

TEST(FollowedWord, ShowsThePartOfALargeTreeThatChanges) {
    const auto trace = traceOf("S -> aSb | A\nA -> c", "unit");
    const FollowedWord followed{trace, QString{200, u'a'} + "c" + QString{200, u'b'}};
    std::size_t step = 1;
    while (!changesAt(followed, step))
        ++step;
    const Figure before = followed.figures(step, step, {}).at(0);
    EXPECT_EQ(labelsMarked(before, Mark::Removed), "SA");
    EXPECT_LT(std::get<TreeFigure>(before).nodes.size(), 60U);
    EXPECT_EQ(std::get<TreeFigure>(before).caption.plain(), "Part of a tree of 603 nodes.");
}

} // namespace
} // namespace gramstep::testing
