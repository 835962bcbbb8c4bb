#include "tests/app/cli.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Show, ConvertsBetweenFormatsAndKeepsRemarksOutOfTheResult) {
    const QTemporaryDir folder;
    const Outcome text = cli({"show", "-"}, "S → aSb | aD | λ");
    EXPECT_EQ(text.out, "S -> a S b | a D | ε\n");
    EXPECT_TRUE(text.err.startsWith("-:1:")) << qPrintable(text.err);
    for (const char* name : {"g.json", "g.jff", "g.grammar"}) {
        ASSERT_EQ(cli({"show", "-", "-o", folder.filePath(name)}, text.out.toUtf8()).status, 0);
        EXPECT_EQ(cli({"show", folder.filePath(name)}).out, text.out) << name;
    }
    EXPECT_EQ(cli({"show", "-", "--format", "json"}, "S -> aS | ε").json(),
              QJsonDocument::fromJson(
                  R"({"start": "S", "rules": [{"lhs": [{"v": "S"}], "rhs": [{"t": "a"}, {"v": "S"}]},
                                                                  {"lhs": [{"v": "S"}], "rhs": []}]})"));
}

} // namespace
} // namespace gramstep::testing
