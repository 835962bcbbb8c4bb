#include "core/io/text_reader.h"
#include "core/io/word_reader.h"
#include "tests/support/typed.h"

#include <gtest/gtest.h>

namespace gramstep {
namespace {

std::shared_ptr<const SymbolTable> tableWith(const QString& terminals) {
    return testing::typedGrammar("Start -> " + terminals).symbols;
}

std::string piecesOf(const QString& terminals, const QString& word) {
    return readWord(*tableWith(terminals), word).names.join(',').toStdString();
}

TEST(WordReader, SplitsAtSpacesAndThenIntoTerminals) {
    EXPECT_EQ(piecesOf("a b", " aab  b"), "a,a,b,b");
    EXPECT_EQ(piecesOf("id + ( )", "(id+id) + id"), "(,id,+,id,),+,id");
    EXPECT_EQ(piecesOf("a ab bc", "abc"), "a,bc");
    EXPECT_EQ(piecesOf("'new york' to", "to \"new york\""), "to,new york");
    EXPECT_EQ(piecesOf("a b -", "“a\u200Bb” 𝑎−b"), "a,b,a,-,b");
}

TEST(WordReader, EpsilonOrNothingIsTheEmptyWord) {
    for (const char* empty : {"", " ", "ε", "ϵ", "λ", "eps", "\"\"", "\\varepsilon"})
        EXPECT_EQ(piecesOf("a b", empty), "") << empty;
    EXPECT_EQ(piecesOf("e p s", "eps"), "e,p,s");
}

TEST(WordReader, NamesEachUnknownSymbolOnce) {
    const TypedWord letters = readWord(*tableWith("a b"), "acbcS");
    EXPECT_EQ(letters.unknown, (QStringList{"c", "S"}));
    EXPECT_EQ(letters.names.size(), 5);
    EXPECT_EQ(readWord(*tableWith("a . the cat"), "the cattle.").unknown, QStringList{"cattle"});
}

TEST(WordWriter, PutsSpacesOnlyAmongLongTerminals) {
    for (const auto& [terminals, word] : {std::pair{"a b", "abb"}, {"id +", "id + id"}, {"a", "ε"}}) {
        const auto table = tableWith(terminals);
        EXPECT_EQ(wordText(*table, readWord(*table, word).symbols), word);
    }
}

} // namespace
} // namespace gramstep
