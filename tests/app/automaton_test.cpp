#include "tests/app/cli.h"
#include "tests/support/families.h"
#include "tests/support/typed.h"

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

constexpr auto endsInAb = "S -> aS | bS | aA\nA -> b\n";

Outcome automatonCli(const QByteArray& input, const QStringList& options = {}) {
    return cli(QStringList{"automaton", "-"} + options, input);
}

TEST(AutomatonCommand, GivesTheNfaAsJsonAndTheDfaAsText) {
    EXPECT_EQ(
        automatonCli(endsInAb, {"--to", "nfa", "--format", "json"}).json(),
        QJsonDocument::fromJson(R"({"states": ["S", "A", "F"], "start": "S", "accepting": ["F"], "moves":
                  [["S", "a", "S"], ["S", "b", "S"], ["S", "a", "A"], ["A", "b", "F"]]})"));
    const Outcome dfa = automatonCli("S -> aS | a");
    EXPECT_EQ(dfa.status, 0);
    EXPECT_EQ(dfa.out.toStdString(),
              "States: q_0, q_1\nStart state: q_0\nAccepting states: q_1\nq_0 --a--> q_1\nq_1 --a--> q_1\n");
}

TEST(AutomatonCommand, ReadsItsOwnJflapFileAsAGrammarOrAnAutomaton) {
    const QByteArray jff = automatonCli(endsInAb, {"--to", "nfa", "--format", "jff"}).out.toUtf8();
    EXPECT_EQ(automatonCli(jff).out.simplified().toStdString(), "S -> a S | a A | b S A -> b F F -> ε");
    EXPECT_EQ(automatonCli(jff, {"--format", "json"}).json()["rules"].toArray().size(), 5);
    EXPECT_EQ(automatonCli(jff, {"--to", "dfa"}).out, automatonCli(endsInAb).out);
    EXPECT_TRUE(automatonCli(jff, {"--steps"}).out.contains("The accepting state F"));
}

TEST(AutomatonCommand, DrawsAndShowsItsSteps) {
    EXPECT_TRUE(automatonCli(endsInAb, {"--format", "dot"}).out.contains("digraph"));
    EXPECT_TRUE(automatonCli(endsInAb, {"--format", "svg"}).out.contains("<svg"));
    EXPECT_TRUE(automatonCli(endsInAb, {"--steps"}).out.contains("The moves of q_2 = {S, F}"));
    EXPECT_EQ(automatonCli(endsInAb, {"--steps", "--format", "json"}).json()["steps"][1], "The rule S → a S");
}

TEST(AutomatonCommand, BadInputNamesTheRuleOrTheState) {
    const Outcome nested = automatonCli("S -> aSb | ab");
    EXPECT_EQ(nested.status, 2);
    EXPECT_THAT(nested.err.toStdString(), ::testing::HasSubstr("S → a S b"));
    const Outcome lost = automatonCli("<structure><type>fa</type><state id='0'><initial/></state>\n"
                                      "<transition><from>0</from><to>7</to></transition></structure>");
    EXPECT_EQ(lost.status, 2);
    EXPECT_THAT(lost.err.toStdString(), ::testing::ContainsRegex("^-:2:.*q0.*7"));
}

TEST(AutomatonCommand, AnExplosionExitsWith3AndKeepsItsSteps) {
    const QByteArray grammar = typedText(nthFromTheEnd(30));
    const Outcome stopped = automatonCli(grammar);
    EXPECT_EQ(stopped.status, 3);
    EXPECT_TRUE(stopped.out.isEmpty() && stopped.err.contains("subset construction stopped"));
    const Outcome steps = automatonCli(grammar, {"--steps"});
    EXPECT_EQ(steps.status, 3);
    EXPECT_TRUE(steps.out.contains("The moves of"));
    EXPECT_EQ(automatonCli(grammar, {"--to", "nfa"}).status, 0);
}

} // namespace
} // namespace gramstep::testing
