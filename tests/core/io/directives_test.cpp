#include "core/io/directives.h"
#include "core/io/files.h"
#include "core/io/import.h"
#include "core/io/notation/variable_list.h"
#include "tests/core/io/spelled.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Directives, ASavedDocumentStillOpens) {
    const Reading reading =
        importGrammar(*readFile(GRAMSTEP_SOURCE_DIR "/tests/core/io/fixtures/all-directives.grammar"))
            ->reading;
    EXPECT_EQ(spelled(reading),
              "<Expr> -> <Expr> + <Term> | <Term>; <Term> -> <opt sign> id | ( <Expr> ) | | <Expr'> |; "
              "<Expr'> -> <Expr>; <opt sign> -> - |");
    EXPECT_EQ(messagesOf(reading),
              "12:1: %colour is not a known directive. It is kept, but has no effect.\n");
    const Directives& directives = reading.directives;
    EXPECT_EQ(directives.title, "Expressões aritméticas");
    EXPECT_EQ(directives.note, "Sums of names, with an optional sign.");
    EXPECT_EQ(directives.goal, "left-recursion");
    EXPECT_EQ(directives.method, "ordered");
    EXPECT_EQ(directives.words, (QStringList{"id + id", "( - id )"}));
    EXPECT_EQ(directives.order, (QStringList{"Term", "Expr", "opt sign"}));
    EXPECT_EQ(directives.emptyWord, EmptyWord::Drop);
}

TEST(Directives, AreSetReplacedAndRemoved) {
    const QString cnf = "cnf";
    EXPECT_EQ(withDirective("S -> a", "goal", cnf), "%goal cnf\nS -> a");
    EXPECT_EQ(withDirective("%title T\n\nS -> a", "goal", cnf), "%title T\n%goal cnf\n\nS -> a");
    EXPECT_EQ(withDirective("%title T", "goal", cnf), "%title T\n%goal cnf\n");
    EXPECT_EQ(withDirective("S -> a\n%goal gnf\n%goals x\n%goal unit", "goal", cnf),
              "S -> a\n%goal cnf\n%goals x\n");
    EXPECT_EQ(withDirective("%goal gnf\r\nS -> a", "goal", QString{}), "S -> a");
    EXPECT_EQ(withDirective("S -> a", "title", QString{"two\nlines"}), "%title two lines\nS -> a");
}

TEST(Directives, EachWordHasALine) {
    const QString text = withDirective("%word a\nS -> a", "word", QStringList{"ab", "", "b"});
    EXPECT_EQ(text, "%word ab\n%word\n%word b\nS -> a");
    EXPECT_EQ(readGrammarText(text).directives.words, (QStringList{"ab", "", "b"}));
}

TEST(Directives, VariableListsAreSpelledAsInTheTable) {
    EXPECT_EQ(readVariableList("S₀,E′ , A_{1} <noun phrase>;[p,A,q] < B"),
              (QStringList{"S_0", "E'", "A_1", "noun phrase", "[p,A,q]", "B"}));
    EXPECT_EQ(orderDirectiveValue({"S_0", "noun phrase"}), "S_0 <noun phrase>");
}

} // namespace
} // namespace gramstep::testing
