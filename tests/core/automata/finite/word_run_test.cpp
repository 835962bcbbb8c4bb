#include "core/automata/finite/word_run.h"
#include "tests/support/automata.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace automata;

TEST(WordRun, AcceptsExactlyTheLanguageAlongARealPath) {
    forAllLinearGrammars(100, [](const Grammar& grammar) {
        const Automaton nfa = nfaOf(grammar);
        const Language language = naiveLanguage(grammar, 4);
        for (const Symbols& word : allStrings(grammar, 4)) {
            Budget budget{10'000};
            const WordRun run = runWord(nfa, word, budget).value();
            EXPECT_EQ(run.isAccepted, language.contains(namesOf(grammar.symbols(), word)));
            ASSERT_EQ(run.path.size() + 1, run.reached.size());
            StateId state = nfa.start;
            for (std::size_t at = 0; at < run.path.size(); ++at) {
                EXPECT_EQ(nfa.moves[run.path[at]].from, state);
                EXPECT_EQ(nfa.moves[run.path[at]].label.front(), word[at]);
                state = nfa.moves[run.path[at]].to;
            }
            EXPECT_EQ(run.isAccepted, run.path.size() == word.size() && nfa.states[state].isAccepting);
        }
    });
}

TEST(WordRun, GivesNoAnswerPastTheBudget) {
    const Grammar grammar = grammarOf("S -> a S | a");
    Budget budget{5};
    EXPECT_FALSE(runWord(nfaOf(grammar), wordOf(grammar, "a a a a"), budget));
}

} // namespace
} // namespace gramstep::testing
