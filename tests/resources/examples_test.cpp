#include "core/io/text_reader.h"
#include "core/io/word_reader.h"
#include "core/parsing/exhaustive_search.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "tests/support/shouting_translator.h"
#include "ui/lesson/catalogue/examples.h"
#include "ui/lesson/catalogue/topics.h"

#include <QCoreApplication>
#include <QDir>

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

namespace gramstep::testing {
namespace {

void forEachExample(const std::function<void(const Example&, const Reading&)>& check) {
    for (const ExampleGroup& group : exampleGroups()) {
        for (const Example& example : group.examples) {
            SCOPED_TRACE(example.id.toStdString());
            check(example, readGrammarText(example.text));
        }
    }
}

TEST(Examples, EveryFileIsListedAndEveryTopicHasOneGroup) {
    QStringList listed;
    forEachExample([&](const Example& example, const Reading&) { listed += example.id + ".grammar"; });
    listed.sort();
    EXPECT_EQ(listed, QDir{GRAMSTEP_SOURCE_DIR "/resources/examples"}.entryList(QDir::Files, QDir::Name));
    std::set<QString> topics;
    for (const ExampleGroup& group : exampleGroups())
        EXPECT_TRUE(topics.insert(group.topic).second) << group.topic.toStdString();
    EXPECT_EQ(readGrammarText(firstExample().text).directives.goal, "gnf");
}

TEST(Examples, ReadWithoutADiagnosticAndGenerateTheirWords) {
    forEachExample([](const Example& example, const Reading& reading) {
        ASSERT_TRUE(reading.diagnostics.empty()) << reading.diagnostics.front().message.toStdString();
        EXPECT_EQ(reading.directives.title, example.title);
        EXPECT_EQ(reading.directives.note, example.note);
        for (const QString& text : reading.directives.words) {
            const TypedWord word = readWord(*reading.grammar->symbols, text);
            EXPECT_TRUE(word.unknown.isEmpty());
            Budget budget{work::exhaustiveSearch};
            const auto grammar = asContextFree(*reading.grammar);
            EXPECT_EQ(grammar ? parsing::Parser{*grammar}.accepts(word.symbols, budget)
                              : parsing::searchExhaustively(*reading.grammar, word.symbols, budget).isMember,
                      true);
        }
    });
}

TEST(Examples, EachMakesTheLessonOfItsGoal) {
    forEachExample([](const Example& example, const Reading& reading) {
        const Directives& wishes = reading.directives;
        const Topic topic = findTopic(wishes.goal).value();
        EXPECT_EQ(std::ranges::count(topic.methods, wishes.method, &Topic::Method::id),
                  topic.methods.empty() || reading.pushdown ? 0 : 1);
        const LessonPointer lesson = makeLesson(topic, {.grammar = *reading.grammar,
                                                        .ebnf = reading.ebnf,
                                                        .title = example.title,
                                                        .note = example.note,
                                                        .method = wishes.method,
                                                        .word = wishes.words.value(0),
                                                        .pushdown = reading.pushdown});
        EXPECT_GT(lesson->frameCount(), 2U);
        for (std::size_t section = 0; section < lesson->sections().size(); ++section)
            EXPECT_FALSE(lesson->summary(section, {}).title.isEmpty());
    });
}

TEST(Examples, TitleAndNoteFollowTheLanguageAlsoInTheText) {
    int argumentCount = 0;
    const QCoreApplication application{argumentCount, nullptr};
    ShoutingTranslator translator;
    QCoreApplication::installTranslator(&translator);
    const Example example = firstExample();
    EXPECT_EQ(example.title, "INDIRECT LEFT RECURSION");
    EXPECT_EQ(readGrammarText(example.text).directives.note, example.note.toUpper());
}

} // namespace
} // namespace gramstep::testing
