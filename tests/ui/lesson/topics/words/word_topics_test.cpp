#include "tests/support/frames.h"
#include "tests/support/marked_labels.h"
#include "tests/support/property.h"
#include "tests/support/typed.h"
#include "ui/lesson/catalogue/topics.h"
#include "ui/lesson/topics/words/word_topics.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace gramstep::testing {
namespace {

using ::testing::HasSubstr;

const QString flatExpressions = "E -> E+E | E*E | (E) | a";
const QString textbookCnf = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";

LessonPointer wordLesson(const QString& id, const QString& grammar, const QString& word = {},
                         const QString& method = {}, std::optional<int> dial = {}) {
    return makeLesson(findTopic(id).value(),
                      {.grammar = typedGrammar(grammar), .method = method, .word = word, .dial = dial});
}

std::string linesOf(const Figure& figure) {
    QString text;
    for (const LinesFigure::Line& line : std::get<LinesFigure>(figure).lines)
        text += line.item.text.plain();
    return text.remove(u' ').toStdString();
}

TEST(WordTopics, EveryFrameOfEveryTopicCanBeMadeForAnyGrammar) {
    forAllGrammars(30, [](const Grammar& grammar) {
        for (const Topic& topic : wordTopics()) {
            const std::optional<int> dial = topic.id == u"ambiguity" ? 5 : 2;
            const LessonPointer lesson =
                makeLesson(topic, {.grammar = asPhraseGrammar(grammar), .dial = dial});
            for (std::size_t index = 0; index < lesson->frameCount(); ++index) {
                const Frame frame = lesson->frame(index, {.rows = 3, .alternatives = 3});
                ASSERT_EQ(frame.title, lesson->caption(index));
                ASSERT_FALSE(frame.title.isEmpty());
                ASSERT_EQ(proseOf(frame).find_first_of("%$"), std::string::npos) << proseOf(frame);
            }
        }
    });
}

TEST(WordTopics, SayWhichWordTheyTakeAndWhichSymbolIsUnknown) {
    for (const QString id : {"tree", "search", "cyk", "pump"}) {
        EXPECT_THAT(proseOf(wordLesson(id, flatExpressions)->frame(0, {})), HasSubstr("No word was given"));
        EXPECT_THAT(proseOf(wordLesson(id, flatExpressions, "a-a")->frame(0, {})), HasSubstr("“-”"));
    }
    EXPECT_THAT(proseOf(wordLesson("cyk", "S -> aS")->frame(0, {})), HasSubstr("language is empty"));
}

TEST(TreeLesson, GrowsTheTreeBesideTheDerivation) {
    const LessonPointer lesson = wordLesson("tree", "S -> AB\nA -> a\nB -> b", "ab", "rightmost");
    const Frame frame = lesson->frame(2, {});
    EXPECT_EQ(linesOf(frame.figures.at(0).at(1)), "S⇒AB⇒Ab");
    EXPECT_EQ(labelsMarked(frame.figures[0][0], Mark::Added), "b");
    EXPECT_EQ(labelsMarked(frame.figures[0][0], Mark::None), "SA");
    EXPECT_THAT(proseOf(lastFrameOf(lesson)), HasSubstr("2n − 1"));
    EXPECT_FALSE(lesson->dial());
}

TEST(TreeLesson, PagesThroughTheTrees) {
    const LessonPointer first = wordLesson("tree", flatExpressions, "a+a*a");
    const LessonPointer second = wordLesson("tree", flatExpressions, "a+a*a", {}, 7);
    EXPECT_EQ(second->dial().value().value, 2);
    EXPECT_EQ(first->caption(1).plain(), "Apply E → E + E");
    EXPECT_EQ(second->caption(1).plain(), "Apply E → E * E");
    EXPECT_EQ(lastFrameOf(wordLesson("tree", flatExpressions, "a+")).offer.value().topic, "cyk");
}

TEST(CykLesson, ExplainsAFilledCellByItsRuleAndItsTwoCells) {
    const LessonPointer lesson = wordLesson("cyk", textbookCnf, "baaba");
    ASSERT_EQ(lesson->frameCount(), 17U);
    EXPECT_EQ(lesson->caption(7).plain(), "Fill V_{2,3}, for aa");
    const TableFigure table = std::get<TableFigure>(lesson->frame(7, {}).figures.at(0).at(0));
    const Item cell = table.rows.at(1).at(2).value();
    EXPECT_EQ(cell.mark, Mark::Current);
    const Explanation explanation = lesson->explain(7, cell.key).value();
    EXPECT_EQ(explanation.text.plain(), "B is here because of B → C C, with C in V_{2,2} and C in V_{3,3}.");
    EXPECT_THAT(explanation.related, ::testing::IsSupersetOf({table.rows[0][2]->key, table.rows[0][3]->key}));
    EXPECT_EQ(explanation.frame, 7U);
    EXPECT_FALSE(lesson->explain(6, cell.key));
    EXPECT_THAT(proseOf(lastFrameOf(lesson)), HasSubstr("Yes"));
}

TEST(CykLesson, ConvertsFirstAndKeepsTheCurrentCellOfALongWordInView) {
    const LessonPointer lesson = wordLesson("cyk", "S -> SS | aSb | ab", QString{"ab"}.repeated(40));
    EXPECT_EQ(lesson->frame(0, {}).offer.value().topic, "cnf");
    for (std::size_t index = 1; index < lesson->frameCount(); index += 97) {
        const TableFigure table = std::get<TableFigure>(lesson->frame(index, {}).figures.at(0).at(0));
        std::ptrdiff_t current = 0;
        for (const TableFigure::Row& row : table.rows)
            current += std::ranges::count_if(
                row, [](const auto& item) { return item && item->mark == Mark::Current; });
        EXPECT_EQ(current, 1);
        EXPECT_LE(table.header.size(), 13U);
    }
}

TEST(SearchLesson, ShowsWhyItCannotFinishAndOffersAGrammarOnWhichItDoes) {
    const Frame end = lastFrameOf(wordLesson("search", "S -> aSb | SS | ε", "abb"));
    EXPECT_THAT(proseOf(end), HasSubstr("S → ε lets a form shrink"));
    EXPECT_THAT(proseOf(end), HasSubstr("unknown"));
    const Offer offer = end.offer.value();
    EXPECT_THAT(proseOf(lastFrameOf(wordLesson(offer.topic, offer.grammarText, offer.word))),
                HasSubstr("No: abb"));
}

TEST(SearchLesson, DerivesAWordOfAContextSensitiveGrammar) {
    EXPECT_EQ(linesOf(lastFrameOf(wordLesson("search", anbncn, "abc")).figures.at(0).at(0)), "S⇒aBC⇒abC⇒abc");
    EXPECT_THAT(proseOf(lastFrameOf(wordLesson("search", anbncn))), HasSubstr("Yes: aabbcc"));
}

TEST(AmbiguityLesson, ShowsWhereTheDerivationsOfAGivenWordPart) {
    const Frame frame = wordLesson("ambiguity", flatExpressions, "a+a*a")->frame(2, {});
    EXPECT_THAT(proseOf(frame), HasSubstr("They first differ at step 1"));
    EXPECT_EQ(linesOf(frame.figures.at(0).at(0)), "E⇒E+E⇒a+E⇒a+E*E⇒a+a*E⇒a+a*a");
    EXPECT_EQ(linesOf(frame.figures.at(0).at(1)), "E⇒E*E⇒E+E*E⇒a+E*E⇒a+a*E⇒a+a*a");
}

TEST(AmbiguityLesson, FindingNoneProvesNothing) {
    const LessonPointer lesson =
        wordLesson("ambiguity", "E -> E+T | T\nT -> T*F | F\nF -> (E) | a", "a+a", {}, 7);
    EXPECT_THAT(proseOf(lesson->frame(0, {})), HasSubstr("exactly one parse tree"));
    EXPECT_THAT(proseOf(lastFrameOf(lesson)),
                HasSubstr("up to length 7 has two parse trees. This does not prove"));
}

TEST(PumpingLesson, RedrawsTheTreeForEachIInEitherLettering) {
    const Frame thrice = lastFrameOf(wordLesson("pump", "S -> aSb | c", "acb", "uvwxy", 3));
    EXPECT_EQ(thrice.title.plain(), "The tree of uv^3wx^3y");
    EXPECT_THAT(proseOf(thrice), HasSubstr("a a a c b b b is in the language"));
    EXPECT_THAT(proseOf(lastFrameOf(wordLesson("pump", "S -> aSb | c", "acb", {}, 0))),
                HasSubstr("y and v drop out"));
    EXPECT_EQ(lastFrameOf(wordLesson("pump", "S -> aSb | c", "c")).offer.value().word, "aacbb");
    EXPECT_THAT(proseOf(lastFrameOf(wordLesson("pump", "S -> ab"))), HasSubstr("finite"));
}

TEST(ShortestWordsLesson, ListsByLengthAndSaysHowMuchOfTheLanguageThatIs) {
    const LessonPointer finite = wordLesson("words", "S -> AA | ε\nA -> a | b");
    EXPECT_THAT(proseOf(finite->frame(0, {})), HasSubstr("all its words"));
    EXPECT_EQ(std::get<TableFigure>(lastFrameOf(finite).figures.at(0).at(1)).rows.at(1).at(1)->text.plain(),
              "aa,  ab,  ba,  bb");
    EXPECT_THAT(proseOf(wordLesson("words", anbncn)->frame(0, {})), HasSubstr("may be missing"));
}

} // namespace
} // namespace gramstep::testing
