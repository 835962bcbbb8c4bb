#include "core/parsing/parser.h"
#include "core/tables/conflicts.h"
#include "tests/core/tables/tables.h"

#include <map>

namespace gramstep::testing {
namespace {

using namespace tables;

std::vector<ConflictExplanation> explained(const ParseTable& table) {
    Budget budget = ampleBudget();
    return explainConflicts(table, 12, budget);
}

std::string firstConflict(TableKind kind, std::string_view grammar) {
    const auto table = tableOf(kind, grammarOf(grammar));
    const ConflictExplanation conflict = explained(*table).at(0);
    return std::string{idOf(conflict.cause)} + ": " +
           (conflict.input ? textOf(table->grammar().symbols(), *conflict.input) : "never") + " . " +
           *namesIn(table->sets(), LookaheadSet{conflict.cell.lookahead}).begin();
}

/// The number of letters read before each move of each tree of a word. Nothing if it has too many trees.
std::optional<std::vector<std::pair<Move, std::size_t>>> allMoves(const ParseTable& table,
                                                                  const Symbols& word) {
    Budget budget = ampleBudget();
    auto forest = parsing::Parser{table.grammar()}.parse(word, budget);
    const std::uint64_t count = forest->count(budget)->value();
    if (count > 40)
        return {};
    std::vector<std::pair<Move, std::size_t>> moves;
    for (std::uint64_t rank = 0; rank < count; ++rank) {
        std::size_t read = 0;
        for (const Move& move : table.movesOf(forest->tree(rank, budget).value())) {
            moves.emplace_back(move, read);
            read +=
                move.action.kind == Action::Kind::Shift || move.action.kind == Action::Kind::Match ? 1 : 0;
        }
    }
    return moves;
}

TEST(Conflicts, OfLl1HaveTheirCauseAndAShortestInput) {
    EXPECT_EQ(firstConflict(TableKind::Ll1, layeredExpressions), "left-recursion: ε . (");
    EXPECT_EQ(firstConflict(TableKind::Ll1, "S -> x y A | z A; A -> a b | a c"), "common-prefix: z . a");
    EXPECT_EQ(firstConflict(TableKind::Ll1, "S -> a b | C; C -> a c"), "hidden-prefix: ε . a");
    EXPECT_EQ(firstConflict(TableKind::Ll1, "S -> b A a; A -> a | ε"), "first-follow: b . a");
    EXPECT_EQ(firstConflict(TableKind::Ll1, "S -> i S X | a; X -> e S | ε"), "ambiguity: i a . e");
    EXPECT_EQ(firstConflict(TableKind::Ll1, "S -> a; U -> b | b c"), "common-prefix: never . b");
}

TEST(Conflicts, OfLrHaveTheirCauseAndAShortestInput) {
    EXPECT_EQ(firstConflict(TableKind::Lr0, layeredExpressions), "no-lookahead: id . *");
    EXPECT_EQ(firstConflict(TableKind::Lr0, "S -> x A a | x B b; A -> c; B -> c"), "no-lookahead: x c . x");
    EXPECT_EQ(firstConflict(TableKind::Slr1, assignments), "coarse-follow: id . =");
    EXPECT_EQ(firstConflict(TableKind::Lalr1, crossedPairs), "merged-states: a c . d");
    EXPECT_EQ(firstConflict(TableKind::Lalr1, "S -> A x a | B x b; A -> c; B -> c"), "one-lookahead: c . x");
    EXPECT_EQ(firstConflict(TableKind::Lr1, "E -> E + E | id"), "ambiguity: id + id . +");
    EXPECT_EQ(firstConflict(TableKind::Lr1, "S -> S | a"), "ambiguity: a . $");
}

void expectEarliest(const ParseTable& table, Cell cell, const ConflictExplanation::Choice& choice,
                    const std::vector<std::pair<Move, std::size_t>>& movesOfShortWords) {
    const Move move{cell, choice.action};
    for (const auto& [other, read] : movesOfShortWords)
        EXPECT_TRUE(other != move || (choice.example && choice.example->position <= read));
    ASSERT_EQ(choice.isNeeded, choice.example.has_value());
    if (const auto moves = choice.example ? allMoves(table, choice.example->word) : std::nullopt) {
        EXPECT_THAT(*moves, ::testing::Contains(std::pair{move, choice.example->position}));
    }
}

TEST(Conflicts, EachExampleNeedsItsActionAndNoShortWordDoesSoEarlier) {
    forAllGrammars(120, [](const Grammar& grammar) {
        for (const TableKind kind : allTableKinds) {
            const auto table = tableOf(kind, grammar);
            std::vector<std::pair<Move, std::size_t>> moves;
            for (const Symbols& word : allStrings(grammar, table->conflicts().empty() ? 0 : 4))
                if (const auto more = allMoves(*table, word))
                    moves.insert(moves.end(), more->begin(), more->end());
            for (const ConflictExplanation& conflict : explained(*table))
                for (const ConflictExplanation::Choice& choice : conflict.choices)
                    expectEarliest(*table, conflict.cell, choice, moves);
        }
    });
}

void expectCauseOfLalr1(const Grammar& grammar, std::map<ConflictCause, int>& causes) {
    const auto lalr = lrTableOf(TableKind::Lalr1, grammar);
    const auto lr = lrTableOf(TableKind::Lr1, grammar);
    const auto groups = statesByCore(lalr->states(), lr->states());
    for (const ConflictExplanation& conflict : explained(*lalr)) {
        ++causes[conflict.cause];
        const bool isInLr1 = std::ranges::any_of(groups[conflict.cell.row], [&](StateId state) {
            return lr->actions({state, conflict.cell.lookahead}).size() > 1;
        });
        EXPECT_EQ(conflict.cause == ConflictCause::MergedStates, !isInLr1);
        ASSERT_EQ(conflict.trees.size(), conflict.cause == ConflictCause::Ambiguity ? 2U : 0U);
        for (const parsing::ParseTree& tree : conflict.trees)
            EXPECT_TRUE(isTreeOf(grammar, conflict.trees.front().word(), tree));
        EXPECT_TRUE(conflict.trees.empty() || conflict.trees.front() != conflict.trees.back());
    }
}

TEST(Conflicts, AMergeIsBlamedExactlyWhenLr1HasNoConflictThere) {
    std::map<ConflictCause, int> causes;
    forAllGrammars(500, [&](const Grammar& grammar) { expectCauseOfLalr1(grammar, causes); }, parsableShape);
    // Chance seldom makes such a merge, so each random grammar also gets a crossed pair of its variables.
    forAllGrammars(
        200,
        [&](const Grammar& grammar) {
            if (!grammar.rulesOf(grammar.start()).empty())
                expectCauseOfLalr1(
                    grammarOf("Z -> x P a | y Q a | x Q b | y P b | x P S; P -> z | z S; Q -> z; " +
                              textOf(grammar)),
                    causes);
        },
        parsableShape);
    EXPECT_GT(causes[ConflictCause::MergedStates], 10);
    EXPECT_GT(causes[ConflictCause::OneLookaheadIsTooFew], 10);
}

TEST(Conflicts, KeepTheirChoicesWhenTheBudgetRunsOut) {
    Budget budget{1};
    const auto conflicts = explainConflicts(*tableOf(TableKind::Slr1, grammarOf(assignments)), 5, budget);
    ASSERT_EQ(conflicts.size(), 1U);
    EXPECT_EQ(conflicts[0].cause, ConflictCause::Unknown);
    EXPECT_EQ(conflicts[0].choices.size(), 2U);
    EXPECT_FALSE(conflicts[0].choices[0].isNeeded.has_value());
}

} // namespace
} // namespace gramstep::testing
