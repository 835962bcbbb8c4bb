#include "core/io/import.h"
#include "core/io/json.h"
#include "tests/core/io/spelled.h"
#include "tests/support/automata.h"
#include "tests/support/typed.h"

#include <QJsonDocument>

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

using ::testing::HasSubstr;

TEST(Json, FollowsThePublicContract) {
    const QByteArray json = QJsonDocument{toJson(typedGrammar("S -> aS | ε"))}.toJson(QJsonDocument::Compact);
    EXPECT_EQ(json.toStdString(), R"({"rules":[{"lhs":[{"v":"S"}],"rhs":[{"t":"a"},{"v":"S"}]},)"
                                  R"({"lhs":[{"v":"S"}],"rhs":[]}],"start":"S"})");
    EXPECT_EQ(outcomeOf(R"({"format": 1, "input": {}, "steps": [], "result": )" + json + "}"),
              "<S> -> a <S> |");
    EXPECT_EQ(outcomeOf("[" + json + "]"), "<S> -> a <S> |");
}

TEST(Json, DamageIsNamed) {
    EXPECT_EQ(importGrammar("{\"start\": \"S\",\n \"rules\": [,]}").error().line, 2);
    EXPECT_THAT(outcomeOf(R"({"name": "x"})"), HasSubstr("not one grammar"));
    EXPECT_THAT(outcomeOf(R"({"start": "S", "rules": [{"lhs": [{"v": "S"}], "rhs": ["a"]}]})"),
                HasSubstr("Rule 1"));
}

TEST(Json, ListsAnAutomatonsStatesAndMovesByName) {
    EXPECT_EQ(toJson(nfaOf(grammarOf("S -> a S | b"))),
              QJsonDocument::fromJson(R"({"states": ["S", "F"], "start": "S", "accepting": ["F"],
                                          "moves": [["S", "a", "S"], ["S", "b", "F"]]})")
                  .object());
}

} // namespace
} // namespace gramstep::testing
