#include "core/io/import.h"
#include "core/io/jflap/content.h"
#include "core/io/jflap/grammar_writer.h"
#include "core/io/json.h"
#include "tests/io/spelled.h"

#include <QJsonDocument>
#include <QStringEncoder>

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

using ::testing::HasSubstr;

/// The grammar in these bytes, or the refusal.
std::string outcomeOf(const QByteArray& bytes) {
    const auto imported = importGrammar(bytes);
    return imported ? spelled(imported->reading) : imported.error().message.toStdString();
}

PhraseGrammar phrasesOf(const QString& text) {
    return readGrammarText(text).grammar.value();
}

TEST(Decoding, EveryEncodingAndLineEndGivesTheSameGrammar) {
    const std::string meaning = "<Oração> -> <Señal> é | …; <Señal> -> ñu";
    for (const QString end : {"\n", "\r\n", "\r"}) {
        const QString text = "Oração –> Señal é" + end + " | “…”" + end + "Señal –> ñu" + end;
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            EXPECT_EQ(outcomeOf(QStringEncoder{encoding}(text)), meaning);
            EXPECT_EQ(outcomeOf(QStringEncoder{encoding, QStringConverter::Flag::WriteBom}(text)), meaning);
        }
        const QByteArray windows = "Ora\xE7\xE3o \x96> Se\xF1"
                                   "al \xE9" +
                                   end.toLatin1() + " | \x93\x85\x94" + end.toLatin1() +
                                   "Se\xF1"
                                   "al \x96> \xF1u";
        EXPECT_EQ(outcomeOf(windows), meaning);
        EXPECT_THAT(messagesOf(importGrammar(windows)->reading), HasSubstr("Windows-1252"));
    }
    EXPECT_EQ(spelled(readGrammarText("S -> A\vA -> B\u2028B -> C\rC -> c")),
              "<S> -> <A>; <A> -> <B>; <B> -> <C>; <C> -> c");
}

TEST(Decoding, AStrayByteDoesNotSpoilAUtf8File) {
    EXPECT_EQ(outcomeOf("# \xE9\nS → é | ε"), "<S> -> é |");
    EXPECT_THAT(outcomeOf("S → a \xE9 | ε"), HasSubstr("1:7: This character was damaged"));
}

TEST(Limits, EachIsRefusedByName) {
    EXPECT_THAT(
        outcomeOf("S -> a\n" + QByteArray{"a A "}.repeated(5000) + "->" + QByteArray{" |"}.repeated(5000)),
        HasSubstr("16 MiB"));
    EXPECT_THAT(outcomeOf(QByteArray{qsizetype{21} * 1000 * 1000, 'a'}), HasSubstr("16 MiB"));
    EXPECT_THAT(outcomeOf(QByteArray::fromHex("89504e470d0a1a0a0000000d49484452")),
                HasSubstr("not a text file"));
    EXPECT_THAT(outcomeOf("%PDF-1.7\nS -> a"), HasSubstr("formatted document"));
    for (const char* opening : {"[", "{\"rules\":", "<a>", "<structure>"})
        EXPECT_THAT(outcomeOf(QByteArray{opening}.repeated(100000)), HasSubstr("64 levels")) << opening;
    EXPECT_THAT(outcomeOf("<!DOCTYPE structure [<!ENTITY e \"aaaa\">]><structure>&e;</structure>"),
                HasSubstr("entities"));
}

TEST(Limits, AChainOfAHundredThousandRulesIsOrdinary) {
    QString text;
    for (int i = 0; i < 100000; ++i)
        text += QString{"A%1 -> aA%2\n"}.arg(i).arg((i + 1) % 100000);
    const Reading reading = readGrammarText(text);
    EXPECT_EQ(messagesOf(reading), "");
    EXPECT_EQ(asContextFree(reading.grammar.value())->size(), 300000);
}

TEST(Formats, AreToldApartByContent) {
    for (const char* text : {"<structure> ::= <structure><structure> | a", "{ S -> a }", "[1] S -> a"}) {
        const auto imported = importGrammar(text);
        EXPECT_TRUE(imported && imported->format == FileFormat::Text && imported->reading.grammar) << text;
    }
}

TEST(Jflap, Version7HasOneCharacterSymbols) {
    const auto imported =
        importGrammar("\n<?xml version=\"1.0\"?><structure><type>grammar</type>"
                      "<production><left>T</left><right>id&lt;S</right></production>"
                      "<production><left>T</left><right/></production>"
                      "<production><left>dS</left><right>|</right></production></structure>");
    EXPECT_EQ(imported->format, FileFormat::Jflap);
    EXPECT_EQ(imported->text.toStdString(), "T -> i d \"<\" S | ε\nd S -> \"|\"\n");
}

TEST(Jflap, Version8DeclaresItsSymbolsAndStart) {
    EXPECT_EQ(
        outcomeOf(R"(<structure type="grammar"><structure type="start_var"><value>expr</value></structure>
        <structure type="terminal_alph"><symbol>ID</symbol></structure>
        <structure type="variable_alph"><symbol>expr</symbol><symbol>T</symbol></structure>
        <structure type="production_set"><production><rhs>ID</rhs><lhs>T</lhs></production>
        <production><rhs>T exprT</rhs><lhs>expr</lhs></production></structure></structure>)"),
        "<expr> -> <T> <expr> <T>; <T> -> ID");
}

TEST(Jflap, OtherKindsAreRefusedByName) {
    const auto version7 = [](const QByteArray& type) -> QByteArray {
        return "<structure><type>" + type + "</type></structure>";
    };
    EXPECT_THAT(outcomeOf(version7("pda")), HasSubstr("pushdown automaton"));
    EXPECT_THAT(outcomeOf(version7("turing")), HasSubstr("Turing machine"));
    EXPECT_THAT(outcomeOf(version7("fa")), HasSubstr("finite automaton"));
    EXPECT_EQ(jflapKind(version7("fa")), JflapKind::FiniteAutomaton);
    EXPECT_THAT(outcomeOf(R"(<structure type="editor_panel"><structure type="transition_graph">
                             <structure mode="Default mode" type="pda"/></structure></structure>)"),
                HasSubstr("pushdown automaton"));
    EXPECT_THAT(outcomeOf("<?xml version=\"1.0\"?><html/>"), HasSubstr("not a JFLAP file"));
    EXPECT_EQ(importGrammar("<structure>\n<type>grammar</type>\n<production></structure>").error().line, 3);
}

TEST(Jflap, ExportRenamesWhatDoesNotFit) {
    const auto exported =
        jflapGrammar(phrasesOf("%start Expr\nE -> i \"<\"\nExpr -> Expr + E | id \"E\" | ε"));
    EXPECT_EQ(outcomeOf(exported->xml), "<S> -> <S> + <E> | d e |; <E> -> i <");
    EXPECT_EQ(exported->renamings, (std::vector<Renaming>{{"Expr", "S"}, {"id", "d"}, {"E", "e"}}));
    EXPECT_THAT(renamingText(exported->renamings).toStdString(), HasSubstr("Expr is now S, id is now d"));
}

TEST(Jflap, ExportGivesTheNameSToTheStartVariableAlone) {
    const auto exported = jflapGrammar(phrasesOf("S_0 -> S | ε\nS -> aSb | ab"));
    EXPECT_EQ(outcomeOf(exported->xml), "<S> -> <A> |; <A> -> a <A> b | a b");
    EXPECT_EQ(exported->renamings, (std::vector<Renaming>{{"S_0", "S"}, {"S", "A"}}));
}

TEST(Jflap, Version8CutsASideIntoListedSymbolsAndDropsItsBrackets) {
    EXPECT_EQ(
        outcomeOf(
            "<structure type='grammar'><structure type='terminal_alph'><symbol>a</symbol><symbol>ab</symbol>"
            "<symbol>bc</symbol></structure><structure "
            "type='variable_alph'><symbol>&lt;top></symbol></structure>"
            "<structure type='start_var'><value>&lt;top></value></structure><structure type='production_set'>"
            "<production><lhs>&lt;top></lhs><rhs>abc&lt;top></rhs></production></structure></structure>"),
        "<top> -> a bc <top>");
}

TEST(Jflap, StartsAtSWhereTheFirstRuleHasNoHead) {
    const auto rule = [](const QByteArray& left, const QByteArray& right) -> QByteArray {
        return "<production><left>" + left + "</left><right>" + right + "</right></production>";
    };
    const auto imported = importGrammar("<structure><type>grammar</type>" + rule("aB", "c") + rule("A", "a") +
                                        rule("S", "b") + "</structure>");
    const PhraseGrammar& grammar = imported->reading.grammar.value();
    EXPECT_EQ(grammar.symbols->name(grammar.start), "S");
}

TEST(Jflap, ExportRefusesWhatCannotFit) {
    QString text;
    for (int i = 0; i < 27; ++i)
        text += QString{"A_%1 -> a\n"}.arg(i);
    EXPECT_THAT(jflapGrammar(phrasesOf(text)).error().toStdString(),
                HasSubstr("only 26 variables, and this grammar has 27"));
    EXPECT_THAT(jflapGrammar(phrasesOf("%start S\nA -> a")).error().toStdString(), HasSubstr("has no rules"));
}

TEST(Json, FollowsThePublicContract) {
    const QByteArray json = QJsonDocument{toJson(phrasesOf("S -> aS | ε"))}.toJson(QJsonDocument::Compact);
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

} // namespace
} // namespace gramstep::testing
