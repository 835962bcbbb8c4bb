#include "tests/app/cli.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

constexpr const char* hiddenRecursion = "S -> ASa | b\nA -> a | ε";

TEST(Analyze, GivesTheFactsAsJson) {
    const QJsonDocument facts = cli({"analyze", "-", "--format", "json"}, hiddenRecursion).json();
    EXPECT_EQ(facts["type"], 2);
    EXPECT_EQ(facts["forms"]["cnf"], false);
    EXPECT_EQ(facts["forms"]["unit-free"], true);
    EXPECT_EQ(facts["forms"]["left-recursion-free"], false);
    EXPECT_EQ(facts["nullable"], QJsonArray{"A"});
    EXPECT_EQ(facts["graph"]["edges"][0], (QJsonArray{"S", "A"}));
    EXPECT_EQ(facts["graph"]["hidden"][0], (QJsonArray{"S", "S"}));
    EXPECT_EQ(facts["graph"]["cycles"][0], QJsonArray{"S"});
    EXPECT_EQ(facts["generating"].toArray().size(), 2);
    EXPECT_EQ(facts["reachable"], (QJsonArray{"S", "A"}));
    EXPECT_EQ(facts["closures"]["A"], QJsonArray{"A"});
    EXPECT_EQ(facts["grammar"]["start"], "S");
    EXPECT_EQ(facts["offences"]["epsilon-free"][0]["rule"], 3);
    EXPECT_TRUE(facts["offences"]["unit-free"].isUndefined());
    EXPECT_EQ(facts["empty"], false);
    EXPECT_EQ(facts["finite"], false);
    EXPECT_EQ(facts["shortest"][1], (QJsonArray{"b", "a"}));
}

TEST(Analyze, GivesOnlyTheTypeOfOtherGrammars) {
    const Outcome outcome = cli({"analyze", "-", "--format", "json"}, "S -> aSBc | abc\ncB -> Bc\nbB -> bb");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json().object(), (QJsonObject{{"type", 0}}));
}

TEST(Analyze, NamesTheRuleThatBarsTheNextTypeAndTheTypeOfTheLanguage) {
    const QString text = cli({"analyze", "-"}, "S -> abS | a").out;
    EXPECT_TRUE(text.contains("S → a b S") && text.contains("right-linear")) << qPrintable(text);
}

TEST(Analyze, DrawsHiddenEdgesDashed) {
    EXPECT_TRUE(cli({"analyze", "-", "--format", "dot"}, hiddenRecursion).out.contains("dashed"));
    EXPECT_TRUE(cli({"analyze", "-", "--format", "svg"}, hiddenRecursion).out.contains("stroke-dasharray"));
    EXPECT_FALSE(cli({"analyze", "-", "--format", "svg"}, "S -> Sa | b").out.contains("stroke-dasharray"));
}

TEST(Analyze, GivesEachOffenceItsReasonInTheWorking) {
    EXPECT_TRUE(cli({"analyze", "-"}, hiddenRecursion).out.contains("{A}"));
    EXPECT_TRUE(
        cli({"analyze", "-", "--steps"}, hiddenRecursion).out.contains("What stands before S can vanish"));
}

} // namespace
} // namespace gramstep::testing
