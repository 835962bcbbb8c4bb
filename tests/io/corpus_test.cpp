#include "core/io/files.h"
#include "core/io/import.h"
#include "core/io/jflap/content.h"
#include "core/io/text_writer.h"
#include "tests/io/spelled.h"

#include <QDir>

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

class ThirdPartyFiles : public ::testing::Test {
protected:
    void SetUp() override {
        if (!QDir{GRAMSTEP_CORPUS}.exists())
            GTEST_SKIP() << "No corpus at " GRAMSTEP_CORPUS;
    }

    static PhraseGrammar open(const QString& path) {
        const auto imported = importGrammar(*readFile(path));
        EXPECT_TRUE(imported && imported->reading.grammar) << path.toStdString();
        const PhraseGrammar grammar = imported->reading.grammar.value();
        EXPECT_TRUE(haveSameNames(grammar, readGrammarText(grammarText(grammar)).grammar.value()))
            << path.toStdString();
        return grammar;
    }
};

TEST_F(ThirdPartyFiles, LargeGrammarsHaveTheirRuleCounts) {
    const Grammar atis = *asContextFree(open(GRAMSTEP_CORPUS "/large/atis.cfg"));
    EXPECT_EQ(atis.rules().size(), 5517);
    EXPECT_EQ(atis.variables().size(), 549);
    EXPECT_EQ(atis.name(atis.start()), "SIGMA");
    const Grammar c = *asContextFree(open(GRAMSTEP_CORPUS "/large/c.gram"));
    EXPECT_EQ(c.rules().size(), 269);
    EXPECT_TRUE(c.symbols().find(SymbolKind::Terminal, "->") && c.symbols().find(SymbolKind::Terminal, "|"));
    const Grammar pascal = *asContextFree(open(GRAMSTEP_CORPUS "/large/pascal.gram"));
    EXPECT_EQ(pascal.rules().size(), 177);
    EXPECT_TRUE(pascal.symbols().find(SymbolKind::Terminal, "PROGRAM"));
}

TEST_F(ThirdPartyFiles, EveryJflapGrammarOpensWithAllItsRules) {
    for (const QFileInfo& file : QDir{GRAMSTEP_CORPUS "/jflap-grammars"}.entryInfoList(QDir::Files)) {
        const PhraseGrammar grammar = open(file.filePath());
        EXPECT_EQ(std::ssize(grammar.productions), readFile(file.filePath())->count("<production>"));
        EXPECT_EQ(static_cast<bool>(asContextFree(grammar)), !file.fileName().startsWith("ex11"))
            << file.fileName().toStdString();
    }
}

TEST_F(ThirdPartyFiles, EveryJflapAutomatonIsRecognised) {
    for (const QFileInfo& file : QDir{GRAMSTEP_CORPUS "/jflap-automata"}.entryInfoList(QDir::Files))
        EXPECT_EQ(jflapKind(*readFile(file.filePath())), JflapKind::FiniteAutomaton)
            << file.fileName().toStdString();
}

} // namespace
} // namespace gramstep::testing
