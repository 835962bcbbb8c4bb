#include "core/tables/classes.h"
#include "core/tables/work.h"
#include "tests/core/tables/tables.h"
#include "tests/support/families.h"

#include <map>

namespace gramstep::testing {
namespace {

using namespace tables;

using NaiveState = std::set<std::pair<DottedRule, Lookahead>>;

/// One item for each lookahead, added until nothing changes.
NaiveState naiveClosure(const FirstFollow& sets, NaiveState items) {
    for (NaiveState before; std::exchange(before, items) != items;) {
        for (const auto& [core, lookahead] : before) {
            const auto next = sets.afterDot(core);
            if (!next || next->isTerminal())
                continue;
            LookaheadSet after = sets.firstOfRest(core.advanced());
            if (sets.isRestNullable(core.advanced()))
                after.insert(lookahead);
            for (const Rule& rule : sets.grammar().rulesOf(*next))
                for (const Lookahead each : after.members())
                    items.emplace(DottedRule::at(sets.grammar().indexOf(rule)), each);
        }
    }
    return items;
}

std::set<NaiveState> naiveCollection(const FirstFollow& sets) {
    std::vector<NaiveState> waiting{naiveClosure(sets, {{DottedRule{}, sets.endMarker()}})};
    std::set<NaiveState> states{waiting.front()};
    while (!waiting.empty()) {
        std::map<Symbol, NaiveState> kernels;
        for (const auto& [core, lookahead] : waiting.back())
            if (const auto next = sets.afterDot(core))
                kernels[*next].emplace(core.advanced(), lookahead);
        waiting.pop_back();
        for (const auto& [symbol, kernel] : kernels)
            if (const auto [state, isNew] = states.insert(naiveClosure(sets, kernel)); isNew)
                waiting.push_back(*state);
    }
    return states;
}

NaiveState spelledOut(const LrTable& table, StateId state) {
    NaiveState items;
    for (const LrItem& item : table.itemsOf(state))
        for (const Lookahead lookahead : item.lookaheads.members())
            items.emplace(item.core, lookahead);
    return items;
}

std::string rowText(const LrTable& table, StateId state) {
    std::string text;
    for (const Lookahead column : table.filledColumns(state).members()) {
        const Action action = table.actions({state, column}).front();
        text += *namesIn(table.sets(), LookaheadSet{column}).begin() +
                (action.kind == Action::Kind::Shift ? " s" + std::to_string(action.state)
                                                    : " r" + std::to_string(action.rule)) +
                ' ';
    }
    return text;
}

std::string classesText(std::string_view grammar) {
    std::string text;
    for (const ClassVerdict& verdict : classesOf(grammarOf(grammar)))
        text += verdict.holds.value() ? std::string{idOf(verdict.kind)} + ' ' : "";
    return text;
}

TEST(LrTable, NumbersTheExpressionStatesAsTheTextbookDoes) {
    const auto table = lrTableOf(TableKind::Slr1, grammarOf(layeredExpressions));
    ASSERT_EQ(table->states().size(), 12U);
    EXPECT_EQ(rowText(*table, 0), "( s4 id s5 ");
    EXPECT_EQ(rowText(*table, 1), "+ s6 $ r0 ");
    EXPECT_EQ(rowText(*table, 8), "+ s6 ) s11 ");
    EXPECT_EQ(rowText(*table, 9), "+ r1 * s7 ) r1 $ r1 ");
}

TEST(LrTable, Lr0AcceptsOnTheEndMarkerAlone) {
    const auto table = lrTableOf(TableKind::Lr0, grammarOf("S -> S a | a"));
    EXPECT_EQ(rowText(*table, 1), "a s3 $ r0 ");
    EXPECT_TRUE(table->conflicts().empty());
}

TEST(LrTable, Lr1StatesAreThoseOfTheDefinition) {
    forAllGrammars(300, [](const Grammar& grammar) {
        const auto table = lrTableOf(TableKind::Lr1, grammar);
        std::set<NaiveState> states;
        for (StateId state = 0; state < table->states().size(); ++state)
            EXPECT_TRUE(states.insert(spelledOut(*table, state)).second);
        EXPECT_EQ(states, naiveCollection(table->sets()));
    });
}

TEST(LrTable, Lalr1IsLr1WithEqualCoresMerged) {
    forAllGrammars(1000, [](const Grammar& grammar) {
        const auto lalr = lrTableOf(TableKind::Lalr1, grammar);
        const auto lr = lrTableOf(TableKind::Lr1, grammar);
        const auto groups = statesByCore(lalr->states(), lr->states());
        for (StateId state = 0; state < groups.size(); ++state) {
            NaiveState merged;
            for (const StateId member : groups[state])
                merged.merge(spelledOut(*lr, member));
            EXPECT_EQ(spelledOut(*lalr, state), merged);
            for (const Reduction& reduction : lalr->states()[state].reductions) {
                const auto core =
                    DottedRule::at(reduction.rule, lalr->grammar().rules()[reduction.rule].body.size());
                for (Lookahead column = 0; column <= lalr->sets().endMarker(); ++column)
                    EXPECT_EQ(reduction.lookaheads.contains(column), merged.contains({core, column}));
            }
        }
    });
}

TEST(LrTable, StopsAtItsBudget) {
    Budget budget{work::table / 100};
    EXPECT_FALSE(LrTable::build(TableKind::Lr0, grammarOf(nthFromTheEnd(30)), budget));
}

TEST(Classes, AreSeparatedByTheTextbookExamples) {
    EXPECT_EQ(classesText("S -> ( S ) | x"), "ll1 lr0 slr1 lalr1 lr1 ");
    EXPECT_EQ(classesText(layeredExpressions), "slr1 lalr1 lr1 ");
    EXPECT_EQ(classesText(assignments), "lalr1 lr1 ");
    EXPECT_EQ(classesText(crossedPairs), "lr1 ");
    EXPECT_EQ(classesText("S -> A a A b | B b B a; A -> ε; B -> ε"), "ll1 lalr1 lr1 ");
    EXPECT_EQ(classesText("S -> a S a | b S b | ε"), "");
}

TEST(Classes, AreWhatTheTablesSay) {
    forAllGrammars(
        500,
        [](const Grammar& grammar) {
            for (const ClassVerdict& verdict : classesOf(grammar))
                EXPECT_EQ(verdict.holds, tableOf(verdict.kind, grammar)->conflicts().empty());
        },
        parsableShape);
}

} // namespace
} // namespace gramstep::testing
