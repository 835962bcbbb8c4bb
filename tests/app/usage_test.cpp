#include "core/transform/methods.h"
#include "tests/app/cli.h"

#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

void expectRefusal(const QStringList& arguments, const QString& cause, const QByteArray& input = "S -> a") {
    const Outcome outcome = cli(arguments, input);
    EXPECT_EQ(outcome.status, 2) << qPrintable(arguments.join(u' '));
    EXPECT_TRUE(outcome.out.isEmpty());
    EXPECT_TRUE(outcome.err.contains(cause)) << qPrintable(outcome.err);
}

TEST(Usage, BadArgumentsAreNamed) {
    expectRefusal({}, "transform");
    expectRefusal({"convert", "-"}, "convert");
    expectRefusal({"show"}, "FILE");
    expectRefusal({"show", "-", "--colour"}, "--colour");
    expectRefusal({"show", "-", "--format"}, "--format");
    expectRefusal({"show", "-", "--format", "svg"}, "svg");
    expectRefusal({"show", "-", "--lang", "xx"}, "xx");
    expectRefusal({"show", "no-such.grammar"}, "no-such.grammar");
    expectRefusal({"transform", "bnf", "-"}, "left-recursion");
    expectRefusal({"transform", "gnf", "-", "--method", "sipser"}, "polynomial");
    expectRefusal({"transform", "gnf", "-", "--order", "S,Q"}, "Q");
    expectRefusal({"transform", "gnf", "-", "--max-size", "-4"}, "-4");
    expectRefusal({"transform", "gnf", "-", "-o", "/no/such/folder/steps.txt"}, "/no/such/folder");
}

TEST(Usage, BadGrammarsGetTheirLineAndCause) {
    expectRefusal({"show", "-"}, "-:2:", "S -> aA\nA  aA | b\nB -> b");
    expectRefusal({"transform", "cnf", "-"}, "-:2:1: The rule c B → B c", "S -> aSBc | abc\ncB -> Bc");
}

TEST(Usage, TheHelpListsEveryMethod) {
    const Outcome outcome = cli({"transform", "--help"});
    EXPECT_EQ(outcome.status, 0);
    for (const Method& method : methods())
        EXPECT_TRUE(outcome.out.contains(QString::fromStdString(std::string{method.id}))) << method.id;
}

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
