#include "tests/app/cli.h"
#include "tests/support/files.h"
#include "tests/support/typed.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

const QByteArray nestedPairs = "S -> aSb | ε";
const QByteArray flatSums = "E -> E+E | E*E | (E) | a";

TEST(ParseCommand, GivesTheWordItsTreeAndTheCount) {
    const Outcome outcome = cli({"parse", "-", "ab", "--count", "--format", "json"}, nestedPairs);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json(),
              QJsonDocument::fromJson(R"({"word": ["a", "b"], "member": true, "trees": "1", "tree":
        {"v": "S", "children": [{"t": "a"}, {"v": "S", "children": []}, {"t": "b"}]}})"));
    EXPECT_TRUE(cli({"parse", "-", ""}, nestedPairs).out.startsWith(u"ε is in the language."));
    EXPECT_EQ(cli({"parse", "-", "a", "--count", "--format", "json"}, "S -> S | a").json()["trees"],
              "infinite");
    EXPECT_EQ(
        cli({"parse", "-", QString{50, u'a'}, "--count", "--format", "json"}, "S -> SS | a").json()["trees"],
        "more");
}

TEST(ParseCommand, TellsNoFromUnknownAndFromBadInput) {
    EXPECT_EQ(cli({"parse", "-", "ba"}, nestedPairs).status, 1);
    const Outcome stranger = cli({"parse", "-", "axb"}, nestedPairs);
    EXPECT_EQ(stranger.status, 1);
    EXPECT_TRUE(stranger.err.contains(u"“x”"));
    const Outcome endless =
        cli({"parse", "-", "abb", "--method", "search", "--format", "json"}, "S -> aSb | SS | ε");
    EXPECT_EQ(endless.status, 3);
    EXPECT_TRUE(endless.json()["member"].isNull());
    EXPECT_EQ(cli({"parse", "-", QString{5001, u'a'}}, nestedPairs).status, 2);
    EXPECT_EQ(cli({"parse", "-"}, nestedPairs).status, 2);
}

TEST(ParseCommand, SearchesAGrammarThatIsNotContextFree) {
    EXPECT_EQ(cli({"parse", "-", "aabbcc"}, anbncn).status, 0);
    EXPECT_EQ(cli({"parse", "-", "aabbc"}, anbncn).status, 1);
    EXPECT_EQ(cli({"parse", "-", "abc", "--method", "cyk"}, anbncn).status, 2);
}

TEST(ParseCommand, MarksEachLineOfAList) {
    const TestFolder folder;
    const QString list = folder.write("words.txt", "a+a*a\r\n\na+\n");
    const Outcome text = cli({"parse", "-", "--words", list, "--count"}, flatSums);
    EXPECT_EQ(text.status, 0);
    EXPECT_EQ(text.out, "yes\t2\ta+a*a\nno\t0\tε\nno\t0\ta+\n");
    const QJsonDocument json = cli({"parse", "-", "--words", list, "--format", "json"}, flatSums).json();
    EXPECT_EQ(json.array().size(), 3);
    EXPECT_EQ(json[2]["member"], false);
}

TEST(ParseCommand, ShowsTheWorkingOfAMethodOrOfADerivation) {
    EXPECT_TRUE(cli({"parse", "-", "ab", "--steps"}, nestedPairs).out.contains("Pieces of length 2"));
    EXPECT_TRUE(
        cli({"parse", "-", "ab", "--steps", "--method", "search"}, nestedPairs).out.contains("Round 2"));
    EXPECT_EQ(cli({"parse", "-", "ab", "--steps", "--format", "json"}, nestedPairs)
                  .json()["steps"]
                  .toArray()
                  .size(),
              5);
    EXPECT_TRUE(cli({"parse", "-", "a+a*a", "--derivation", "rightmost", "--tree", "2"}, flatSums)
                    .out.contains(u"⇒ E * a"));
    EXPECT_EQ(cli({"parse", "-", "a+a*a", "--tree", "3"}, flatSums).status, 2);
}

TEST(ParseCommand, WritesATreeThatIsThousandsOfLevelsDeep) {
    const Outcome outcome =
        cli({"parse", "-", QString{2000, u'a'} + QString{2000, u'b'}, "--format", "json"}, nestedPairs);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out.count("children"), 2001);
}

TEST(AmbiguityCommand, GivesAShortestWitnessOrTheLengthThatItChecked) {
    const Outcome flat = cli({"ambiguity", "-", "--format", "json"}, flatSums);
    EXPECT_EQ(flat.status, 1);
    EXPECT_EQ(flat.json()["word"].toArray().size(), 5);
    EXPECT_NE(flat.json()["trees"][0], flat.json()["trees"][1]);
    const Outcome nested = cli({"ambiguity", "-", "--max-length", "9", "--format", "json"}, nestedPairs);
    EXPECT_EQ(nested.status, 0);
    EXPECT_EQ(nested.json(), QJsonDocument::fromJson(R"({"word": null, "checked": 9})"));
    EXPECT_TRUE(cli({"ambiguity", "-"}, nestedPairs).out.contains("does not prove"));
    EXPECT_EQ(cli({"ambiguity", "-"}, anbncn).status, 2);
}

TEST(PumpCommand, GivesTheFivePartsOrSaysWhyNot) {
    const QByteArray grammar = "S -> aSb | c";
    EXPECT_EQ(cli({"pump", "-", "aacbb", "--format", "json"}, grammar).json(),
              QJsonDocument::fromJson(R"({"x": ["a"], "y": ["a"], "u": ["c"], "v": ["b"], "w": ["b"]})"));
    EXPECT_EQ(cli({"pump", "-", "acb", "--letters", "uvwxy"}, grammar).out,
              "u = ε\nv = a\nw = c\nx = b\ny = ε\n");
    const Outcome tooShort = cli({"pump", "-", "c"}, grammar);
    EXPECT_EQ(tooShort.status, 1);
    EXPECT_TRUE(tooShort.err.contains("nothing to pump"));
    EXPECT_EQ(cli({"pump", "-", "ab"}, grammar).status, 1);
}

TEST(WordCommands, WriteTheirWorkingInEveryFormat) {
    for (const QStringList& command :
         {QStringList{"parse", "-", "a+a"}, {"ambiguity", "-"}, {"pump", "-", "(a)"}}) {
        for (const auto& [format, mark] :
             {std::pair{"pdf", "%PDF"}, {"latex", "\\begin{document}"}, {"html", "<html"}})
            EXPECT_TRUE(
                cli(command + QStringList{"--steps", "--format", format}, flatSums).out.contains(mark))
                << format;
    }
}

} // namespace
} // namespace gramstep::testing
