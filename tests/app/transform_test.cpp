#include "tests/app/cli.h"
#include "tests/support/families.h"
#include "tests/support/files.h"
#include "tests/support/typed.h"

#include <QTemporaryDir>

#include <gtest/gtest.h>

#include <set>

namespace gramstep::testing {
namespace {

constexpr const char* indirectRecursion = "S -> Xa | b\nX -> Yc\nY -> Xd | e";

std::multiset<QByteArray> ruleSet(const QJsonValue& rules) {
    std::multiset<QByteArray> set;
    for (const auto rule : rules.toArray())
        set.insert(QJsonDocument{rule.toObject()}.toJson());
    return set;
}

TEST(Transform, PrintsTheResultByTheOptionsOrElseByTheDocument) {
    EXPECT_EQ(cli({"transform", "epsilon", "-"}, "S -> aSb | ε").out, "S_0 -> S | ε\nS -> a S b | a b\n");
    EXPECT_EQ(cli({"transform", "epsilon", "-", "--empty-word", "drop"}, "S -> aSb | ε").out,
              "S -> a S b | a b\n");
    const QString reordered =
        cli({"transform", "left-recursion", "-", "--order", "Y,X,S"}, indirectRecursion).out;
    EXPECT_TRUE(reordered.contains("X -> e c X'"));
    EXPECT_EQ(
        cli({"transform", "left-recursion", "-"}, QByteArray{"%order Y, X, S\n"} + indirectRecursion).out,
        reordered);
}

TEST(Transform, ReplaysTheRouteOfTheDocument) {
    const QByteArray document =
        QByteArray{indirectRecursion} +
        "\n%step substitute X -> Y c\n%step recursion X\n%step useless\n%step rename X' T";
    const Outcome replayed = cli({"transform", "own", "-"}, document);
    EXPECT_EQ(replayed.out, "S -> X a | b\nX -> e c T\nT -> d c T | ε\n");
    EXPECT_EQ(cli({"transform", "left-recursion", "-", "--method", "own"}, document).out, replayed.out);
    const QJsonDocument json = cli({"transform", "own", "-", "--steps", "--format", "json"}, document).json();
    EXPECT_EQ(json["steps"].toArray().size(), 4);
    EXPECT_EQ(json["steps"][3]["stage"], "by-hand");
    EXPECT_EQ(json["result"].toObject(),
              cli({"transform", "own", "-", "--format", "json"}, document).json().object());
    EXPECT_TRUE(cli({"lesson", "left-recursion", "-"}, "%goal left-recursion\n" + document)
                    .out.contains("Rename X' to T"));

    for (const QStringList& command :
         {QStringList{"transform", "own", "-"}, {"lesson", "gnf", "-", "--method", "own"}}) {
        const Outcome refused = cli(command, document + "\n%step recursion Y");
        EXPECT_EQ(refused.status, 2);
        EXPECT_EQ(refused.out, "");
        EXPECT_EQ(refused.err, "-:8:17: At this point the grammar has no variable Y.\n");
    }
    EXPECT_EQ(cli({"transform", "own", "-", "--max-size", "16"}, document).status, 3);
}

TEST(Transform, ReplayingTheJsonStepsGivesTheResult) {
    for (const char* method : {"graph", "numbered", "polynomial"}) {
        const QJsonDocument json =
            cli({"transform", "gnf", "-", "--method", method, "--steps", "--format", "json"}, "S -> SaSb | ε")
                .json();
        ASSERT_EQ(json["format"], 1);
        std::multiset<QByteArray> rules = ruleSet(json["input"]["rules"]);
        QJsonValue start = json["input"]["start"];
        for (const QJsonValue step : json["steps"].toArray()) {
            EXPECT_FALSE(step["stage"].toString().isEmpty() || step["text"].toString().isEmpty());
            for (const QByteArray& rule : ruleSet(step["removed"]))
                EXPECT_EQ(rules.erase(rule), 1U);
            rules.merge(ruleSet(step["added"]));
            start = step["start"].isUndefined() ? start : step["start"];
        }
        EXPECT_EQ(rules, ruleSet(json["result"]["rules"]));
        EXPECT_EQ(start, json["result"]["start"]);
        EXPECT_NE(start, "S");
    }
}

TEST(Transform, WritesAHandoutWhoseTextCanBeReadBack) {
    const QTemporaryDir folder;
    const QString pdf = folder.filePath("steps.pdf");
    ASSERT_EQ(cli({"transform", "gnf", "-", "--steps", "-o", pdf}, indirectRecursion).status, 0);
    const QString text = pdfText(contentOf(pdf));
    for (const char* words :
         {"Greibach normal form", "Immediate recursion of", "is a sink", "same words as at the start"})
        EXPECT_TRUE(text.contains(words)) << words;
}

TEST(Transform, TakesARangeOfStepsAPageAndAWord) {
    const auto working = [](const QStringList& options) {
        return cli(QStringList{"transform", "gnf", "-"} + options, indirectRecursion).out;
    };
    const QString range = working({"--first-step", "3", "--last-step", "3"});
    EXPECT_TRUE(range.contains("Substitute X into Y") && !range.contains("Immediate recursion of"))
        << qPrintable(range);
    EXPECT_TRUE(working({"--steps", "--format", "latex", "--paper", "letter"}).contains("letterpaper"));
    EXPECT_TRUE(working({"--steps", "--format", "latex", "--layout", "slides"}).contains("beamer"));
    EXPECT_TRUE(working({"--steps", "--word", "ecdca"}).contains("Tree of ecdca"));
}

TEST(Transform, SaysThatALanguageIsEmpty) {
    const Outcome outcome = cli({"transform", "cnf", "-"}, "S -> aSS");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(outcome.err.contains("The language is empty"));
    EXPECT_EQ(cli({"analyze", "-", "--format", "json"}, outcome.out.toUtf8()).json()["empty"], true);
}

TEST(Transform, StopsAtItsBudgetAndNamesTheMethodThatFits) {
    const Outcome nullable = cli({"transform", "cnf", "-"}, typedText(nullableBody(40)));
    EXPECT_EQ(nullable.status, 3);
    EXPECT_TRUE(nullable.err.contains("compact") && nullable.out.isEmpty()) << qPrintable(nullable.err);
    const Outcome doubling =
        cli({"transform", "gnf", "-", "--steps", "--format", "json", "--max-size", "5000"},
            typedText(chain(40, "@ a | @ b")));
    EXPECT_EQ(doubling.status, 3);
    EXPECT_TRUE(doubling.err.contains("polynomial"));
    EXPECT_EQ(doubling.json()["stopped"], "sinks");
    EXPECT_GT(doubling.json()["steps"].toArray().size(), 10);
}

TEST(Transform, ConvertsEveryContextFreeJflapGrammarOfTheCorpus) {
    const auto files = corpusFiles("jflap-grammars");
    if (files.empty())
        GTEST_SKIP() << "The corpus has no jflap-grammars";
    const QTemporaryDir folder;
    for (const auto& [name, path] : files) {
        for (const char* goal : {"cnf", "gnf"}) {
            const Outcome outcome =
                cli({"transform", goal, path, "--stages", "-o", folder.filePath("steps.pdf")});
            const bool isContextFree = !name.startsWith("ex11");
            EXPECT_EQ(outcome.status, isContextFree ? 0 : 2)
                << qPrintable(name + ' ' + goal + ' ' + outcome.err);
            EXPECT_TRUE(isContextFree || outcome.err.contains(" → "));
        }
    }
}

TEST(Transform, KeepsLargeGrammarsSmall) {
    const auto files = corpusFiles("large");
    if (files.empty())
        GTEST_SKIP() << "The corpus has no large";
    const auto rules = [&](const char* goal, const char* method, const QString& file) {
        const Outcome outcome =
            cli({"transform", goal, files.at(file), "--method", method, "--format", "json"});
        EXPECT_EQ(outcome.status, 0);
        return outcome.json()["rules"].toArray().size();
    };
    EXPECT_LE(rules("cnf", "compact", "atis.cfg"), 11'000);
    EXPECT_LE(rules("left-recursion", "left-corner", "atis.cfg"), 7'000);
    EXPECT_LE(rules("gnf", "polynomial", "c.gram"), 21'000);
}

} // namespace
} // namespace gramstep::testing
