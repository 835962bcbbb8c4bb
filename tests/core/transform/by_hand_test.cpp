#include "core/transform/by_hand/hint.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/random_route.h"
#include "tests/support/traps.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

void expectEveryStepToKeepLanguage(const Trace& trace) {
    constexpr std::size_t longestWord = 4;
    Language language = naiveLanguage(trace.input(), longestWord);
    for (std::size_t number = 1; number <= trace.stepCount(); ++number) {
        if (number == trace.stepThatDropsEmptyWord())
            language.erase(NamedWord{});
        if (!trace.step(number).changesRules())
            continue;
        ASSERT_EQ(naiveLanguage(trace.grammarAfter(number), longestWord), language)
            << textOf(trace.grammarAfter(number - 1)) << " became " << textOf(trace.grammarAfter(number));
    }
}

TEST(ByHand, RandomMovesKeepTheLanguage) {
    std::set<Move::Kind> kinds;
    const auto check = [&](const Grammar& grammar) {
        for (const EmptyWord emptyWord : {EmptyWord::Keep, EmptyWord::Drop})
            expectEveryStepToKeepLanguage(
                Recorder::record(grammar, {.emptyWord = emptyWord, .maxSize = 150}, [&](Recorder& run) {
                    makeRandomMoves(run, 10,
                                    [&](const Move& move, const Grammar&) { kinds.insert(move.kind); });
                }));
    };
    forAllGrammars(200, check);
    // Short bodies make for chains of ε-rules and cycles of unit rules.
    forAllGrammars(200, check, {.rules = 10, .bodyLength = 1});
    forAllGrammars(200, check, {.rules = 10, .bodyLength = 2});
    EXPECT_EQ(kinds.size(), static_cast<std::size_t>(Move::Kind::Finish) + 1);
}

void followHints(Recorder& run, std::string_view goal) {
    constexpr int mostHints = 2000;
    for (int hints = 0; hints < mostHints; ++hints) {
        const std::optional<Hint> hint = nextHint(run.snapshot()->grammar, goal, run.options().emptyWord);
        if (!hint)
            return;
        ASSERT_EQ(faultOf(hint->move, run.snapshot()->grammar, run.options().emptyWord), std::nullopt);
        // A method takes over only because the grammar has grown large.
        ASSERT_TRUE(hint->move.kind != Move::Kind::Finish || run.snapshot()->grammar.size() > 400)
            << textOf(run.snapshot()->grammar);
        makeMove(run, hint->move);
    }
}

void expectHintsToReachEveryGoal(const Grammar& grammar, EmptyWord emptyWord, int randomMoves) {
    for (const std::string_view goal : goals()) {
        const Trace trace = Recorder::record(grammar, {.emptyWord = emptyWord}, [&](Recorder& run) {
            makeRandomMoves(run, randomMoves);
            followHints(run, goal);
        });
        EXPECT_TRUE(hasForm(trace.result(), findMethod(goal)->form)) << goal << ": " << textOf(grammar);
        Language language = naiveLanguage(grammar, 3);
        if (emptyWord == EmptyWord::Drop)
            language.erase(NamedWord{});
        EXPECT_EQ(naiveLanguage(trace.result(), 3), language) << goal << ": " << textOf(grammar);
    }
}

TEST(ByHand, FollowingTheHintsReachesTheGoal) {
    for (const char* const trap : trapGrammars)
        expectHintsToReachEveryGoal(grammarOf(trap), EmptyWord::Keep, 0);
    forAllGrammars(100,
                   [](const Grammar& grammar) { expectHintsToReachEveryGoal(grammar, EmptyWord::Keep, 0); });
    forAllGrammars(50,
                   [](const Grammar& grammar) { expectHintsToReachEveryGoal(grammar, EmptyWord::Drop, 0); });
}

TEST(ByHand, TheHintsTakeOverFromAnyRoute) {
    forAllGrammars(60,
                   [](const Grammar& grammar) { expectHintsToReachEveryGoal(grammar, EmptyWord::Keep, 3); },
                   {.bodyLength = 3});
}

TEST(ByHand, TheRuleThatKeepsTheEmptyWordLeadsToANewStart) {
    const Grammar grammar = grammarOf("S -> a S | ε");
    const Move removal{Move::Kind::Epsilon, grammar.start()};
    EXPECT_EQ(movesAt(grammar.rules()[1], grammar, EmptyWord::Keep), std::vector{Move{Move::Kind::Start}});
    EXPECT_EQ(movesAt(grammar.rules()[1], grammar, EmptyWord::Drop), std::vector{removal});
}

} // namespace
} // namespace gramstep::testing
