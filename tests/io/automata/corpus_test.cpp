#include "core/automata/automaton_route.h"
#include "core/automata/grammar_construction.h"
#include "core/automata/hierarchy.h"
#include "core/io/files.h"
#include "core/io/import.h"
#include "core/io/jflap/automaton_reader.h"
#include "core/io/text_writer.h"
#include "tests/core/automata/support.h"

#include <QDir>

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

class JflapCorpus : public ::testing::Test {
protected:
    void SetUp() override {
        if (!QDir{GRAMSTEP_CORPUS}.exists())
            GTEST_SKIP() << "no corpus";
    }

    static std::map<std::string, QByteArray> filesOf(const QString& folder) {
        std::map<std::string, QByteArray> files;
        for (const QFileInfo& file : QDir{GRAMSTEP_CORPUS "/" + folder}.entryInfoList(QDir::Files))
            files[file.fileName().toStdString()] = *readFile(file.filePath());
        EXPECT_FALSE(files.empty());
        return files;
    }
};

TEST_F(JflapCorpus, EveryAutomatonBecomesAGrammarAndADfaWithItsLanguage) {
    for (const auto& [name, bytes] : filesOf("jflap-automata")) {
        SCOPED_TRACE(name);
        const auto reading = readJflapAutomaton(bytes);
        ASSERT_TRUE(reading);
        EXPECT_EQ(std::ssize(reading->automaton.moves), bytes.count("<read") + bytes.count("<input"));
        const Language words = naiveLanguage(reading->automaton, 6);
        const PhraseGrammar grammar = buildGrammar(reading->automaton).grammar;
        const auto reread = importGrammar(grammarText(grammar).toUtf8())->reading.grammar;
        EXPECT_EQ(naiveLanguage(*asContextFree(reread.value()), 6), words);
        EXPECT_EQ(naiveLanguage(*toAutomaton(grammar, AutomatonKind::Dfa)->result(), 6), words);
    }
}

TEST_F(JflapCorpus, TheVersion8AutomatonAcceptsTheWordsThatContain01) {
    EXPECT_EQ(naiveLanguage(readJflapAutomaton(filesOf("jflap-automata").at("version8.jflap"))->automaton, 6),
              naiveLanguage(grammarOf("S -> A 0 1 A; A -> 0 A | 1 A | ε"), 6));
}

TEST_F(JflapCorpus, EveryGrammarGetsItsType) {
    for (const auto& [name, bytes] : filesOf("jflap-grammars")) {
        SCOPED_TRACE(name);
        const PhraseGrammar grammar = importGrammar(bytes)->reading.grammar.value();
        const Hierarchy hierarchy = classify(grammar);
        EXPECT_EQ(hierarchy.type < ChomskyType::ContextFree, name.starts_with("ex11"));
        const auto route = toAutomaton(grammar, AutomatonKind::Dfa);
        ASSERT_EQ(static_cast<bool>(route), hierarchy.languageType() == ChomskyType::Regular);
        if (route) {
            EXPECT_EQ(route->form.steps.empty(), hierarchy.type == ChomskyType::Regular);
            EXPECT_EQ(naiveLanguage(*route->result(), 5), naiveLanguage(*asContextFree(grammar), 5));
        }
    }
}

} // namespace
} // namespace gramstep::testing
