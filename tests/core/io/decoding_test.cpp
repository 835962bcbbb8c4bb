#include "core/io/import.h"
#include "tests/core/io/spelled.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace gramstep::testing {
namespace {

using ::testing::HasSubstr;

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

} // namespace
} // namespace gramstep::testing
