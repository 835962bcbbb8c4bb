#include "tests/app/cli.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

constexpr const char* moreAsThanBs = "δ(p, a, Z) = (p, AZ)\nδ(p, a, A) = (p, AA)\nδ(p, b, A) = (q, ε)\nδ(q, "
                                     "b, A) = (q, ε)\nδ(q, ε, Z) = (q, ε)\n%final q\n%accept final";

TEST(PushdownCommand, GoesFromAGrammarThroughJflapAndBack) {
    const TestFolder folder;
    const QString grammar = folder.write("g.grammar", "S -> aSb | ε");
    EXPECT_TRUE(cli({"pushdown", grammar}).out.contains("δ(q1, ε, S) = {(q1, a S b)}\n"));
    for (const char* const method : {"top-down", "bottom-up", "gnf"}) {
        ASSERT_EQ(cli({"pushdown", grammar, "--method", method, "-o", folder.filePath("a.jff")}).status, 0);
        const Outcome back =
            cli({"pushdown", folder.filePath("a.jff"), "--to", "grammar", "--format", "json"});
        EXPECT_TRUE(back.err.contains("accepts by final state"));
        EXPECT_EQ(cli({"compare", grammar, "-"}, back.out.toUtf8()).status, 0);
    }
    EXPECT_EQ(cli({"compare", folder.filePath("a.jff"), grammar}).status, 0);
    EXPECT_EQ(cli({"compare", grammar, "-"}, moreAsThanBs).status, 1);
}

TEST(PushdownCommand, RunsAWordByTheChosenAcceptance) {
    EXPECT_EQ(cli({"pushdown", "-", "--word", "aab"}, moreAsThanBs).out,
              "aab is accepted. The whole word is read, and the state is final.\n");
    const Outcome rejected =
        cli({"pushdown", "-", "--word", "aab", "--accept", "empty", "--format", "json"}, moreAsThanBs);
    EXPECT_EQ(rejected.status, 1);
    EXPECT_EQ(rejected.out,
              R"({"member":false,"run":{"accepts":false,"moves":[0,1,2],"read":3},"word":["a","a","b"]})"
              "\n");
    EXPECT_EQ(cli({"pushdown", "-", "--word", "ax"}, moreAsThanBs).status, 1);
    EXPECT_EQ(cli({"pushdown", "-", "--word", "ab", "--moves", "1,2"}, moreAsThanBs).status, 2);
    const QByteArray byEmptyStack = cli({"pushdown", "-", "--to", "empty"}, moreAsThanBs).out.toUtf8();
    EXPECT_TRUE(byEmptyStack.contains("%accept empty"));
    EXPECT_EQ(cli({"pushdown", "-", "--word", "aab"}, byEmptyStack).status, 0);
}

TEST(PushdownCommand, SaysWhatKeepsItFromAnAnswer) {
    const Outcome startless =
        cli({"pushdown", "-"},
            R"(<structure><type>pda</type><automaton><state id="0"/></automaton></structure>)");
    EXPECT_EQ(startless.status, 2);
    EXPECT_TRUE(startless.err.contains("no start state"));
    const Outcome stopped = cli({"pushdown", "-", "--to", "grammar", "--max-size", "10"}, moreAsThanBs);
    EXPECT_EQ(stopped.status, 3);
    EXPECT_EQ(stopped.out, "");
    EXPECT_EQ(cli({"pushdown", "-", "--method", "gnf"}, moreAsThanBs).status, 2);
}

TEST(PushdownCommand, DrawsEachMoveOnALineOfItsOwn) {
    EXPECT_TRUE(cli({"pushdown", "-", "--format", "dot"}, moreAsThanBs)
                    .out.contains(R"(label="a, Z / A Z\na, A / A A")"));
}

} // namespace
} // namespace gramstep::testing
