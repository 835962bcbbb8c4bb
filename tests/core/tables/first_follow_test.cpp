#include "core/tables/set_proofs.h"
#include "tests/core/tables/tables.h"
#include "tests/support/families.h"
#include "tests/support/naive.h"

namespace gramstep::testing {
namespace {

using namespace tables;
using ::testing::ElementsAre;

/// By the definitions, with nothing of the product. A string is known by its first symbol, its last symbol
/// and its pairs of neighbours, so rules are applied to those until nothing new appears.
struct NaiveSets {
    std::set<Symbol> nullable;
    /// (A, X) where A ⇒* Xβ, and where A ⇒* αX.
    std::set<std::pair<Symbol, Symbol>> begins;
    std::set<std::pair<Symbol, Symbol>> ends;
    std::set<Symbol> reached;

    explicit NaiveSets(const Grammar& grammar) : reached{grammar.start()} {
        for (const Symbol symbol : grammar.symbols().all()) {
            begins.emplace(symbol, symbol);
            ends.emplace(symbol, symbol);
        }
        for (std::size_t pass = 0; pass < 3 * grammar.variables().size(); ++pass)
            for (const Rule& rule : grammar.rules())
                apply(grammar, rule);
    }

    bool vanishes(SymbolSpan symbols) const {
        return std::ranges::all_of(symbols, [&](Symbol symbol) { return nullable.contains(symbol); });
    }

    void apply(const Grammar& grammar, const Rule& rule) {
        const SymbolSpan body = rule.body;
        if (vanishes(body))
            nullable.insert(rule.head);
        if (reached.contains(rule.head))
            reached.insert(body.begin(), body.end());
        for (std::size_t at = 0; at < body.size(); ++at) {
            for (const Symbol symbol : grammar.symbols().all()) {
                if (vanishes(body.first(at)) && begins.contains({body[at], symbol}))
                    begins.emplace(rule.head, symbol);
                if (vanishes(body.subspan(at + 1)) && ends.contains({body[at], symbol}))
                    ends.emplace(rule.head, symbol);
            }
        }
    }

    bool follows(const Grammar& grammar, Symbol variable, Symbol terminal) const {
        for (const Rule& rule : grammar.rules())
            for (std::size_t right = 0; right < rule.body.size() && reached.contains(rule.head); ++right)
                for (std::size_t left = 0; left < right; ++left)
                    if (vanishes(SymbolSpan{rule.body}.subspan(left + 1, right - left - 1)) &&
                        ends.contains({rule.body[left], variable}) &&
                        begins.contains({rule.body[right], terminal}))
                        return true;
        return false;
    }
};

SetRounds roundsOf(const Grammar& grammar) {
    Budget budget = ampleBudget();
    return SetRounds::of(grammar, budget).value();
}

bool isOneStep(const Grammar& grammar, SymbolSpan from, const Symbols& to) {
    for (std::size_t at = 0; at < from.size(); ++at) {
        for (const Rule& rule : grammar.rules()) {
            Symbols form(from.begin(), from.end());
            form.insert(form.erase(form.begin() + at), rule.body.begin(), rule.body.end());
            if (rule.head == from[at] && form == to)
                return true;
        }
    }
    return false;
}

/// Checks the derivation, and gives the symbols that it points at.
Symbols claimOf(const Grammar& grammar, const std::optional<Proof>& found, Symbol start) {
    const Proof& proof = found.value();
    EXPECT_EQ(proof.forms.front(), Symbols{start});
    for (std::size_t at = 1; at < proof.forms.size(); ++at)
        EXPECT_TRUE(isOneStep(grammar, proof.forms[at - 1], proof.forms[at]));
    const SymbolSpan claim = SymbolSpan{proof.forms.back()}.subspan(proof.first, proof.count);
    return {claim.begin(), claim.end()};
}

TEST(FirstFollow, AreThoseOfTheTextbook) {
    const Grammar grammar = grammarOf(predictiveExpressions);
    const FirstFollow sets = roundsOf(grammar).sets();
    EXPECT_THAT(namesIn(sets, sets.first(variableOf(grammar, "E"))), ElementsAre("(", "id"));
    EXPECT_THAT(namesIn(sets, sets.follow(variableOf(grammar, "X"))), ElementsAre("$", ")"));
    EXPECT_THAT(namesIn(sets, sets.follow(variableOf(grammar, "F"))), ElementsAre("$", ")", "*", "+"));
}

TEST(FirstFollow, AgreeWithTheDefinitions) {
    forAllGrammars(600, [](const Grammar& grammar) {
        const NaiveSets naive{grammar};
        const FirstFollow sets = roundsOf(grammar).sets();
        for (const Symbol variable : grammar.variables()) {
            EXPECT_EQ(sets.isNullable(variable), naive.nullable.contains(variable));
            EXPECT_EQ(sets.follow(variable).contains(sets.endMarker()),
                      naive.ends.contains({grammar.start(), variable}));
            for (const Symbol terminal : grammar.terminals()) {
                const Lookahead column = sets.lookaheadOf(terminal);
                EXPECT_EQ(sets.first(variable).contains(column), naive.begins.contains({variable, terminal}));
                EXPECT_EQ(sets.follow(variable).contains(column), naive.follows(grammar, variable, terminal));
            }
        }
    });
}

TEST(SetRounds, AddEachMemberOnce) {
    forAllGrammars(600, [](const Grammar& grammar) {
        const SetRounds rounds = roundsOf(grammar);
        for (const Symbol variable : grammar.variables()) {
            for (const SetKind kind : {SetKind::First, SetKind::Follow}) {
                LookaheadSet all;
                for (const std::size_t at : rounds.stepsOf(kind, variable)) {
                    EXPECT_TRUE((all & rounds.steps(kind)[at].members).empty());
                    EXPECT_TRUE(all.insert(rounds.steps(kind)[at].members));
                }
                EXPECT_EQ(all, kind == SetKind::First ? rounds.sets().first(variable)
                                                      : rounds.sets().follow(variable));
            }
        }
    });
}

TEST(SetRounds, UseOnlyEarlierRounds) {
    const SetRounds rounds = roundsOf(grammarOf("A -> a | C; B -> A; C -> B | c"));
    std::vector<std::string> steps;
    for (const SetStep& step : rounds.steps(SetKind::First))
        steps.push_back(std::to_string(step.round) + rounds.sets().grammar().name(step.variable) +
                        *namesIn(rounds.sets(), step.members).begin());
    EXPECT_THAT(steps, ElementsAre("1Aa", "1Cc", "2Ac", "2Ba", "3Bc", "3Ca"));
}

TEST(SetProofs, AreDerivationsThatShowTheMember) {
    forAllGrammars(400, [](const Grammar& grammar) {
        const SetRounds rounds = roundsOf(grammar);
        const FirstFollow& sets = rounds.sets();
        for (const Symbol variable : grammar.variables()) {
            const auto erasure = proveNullable(rounds, variable);
            ASSERT_EQ(erasure.has_value(), sets.isNullable(variable));
            EXPECT_TRUE(!erasure ||
                        (claimOf(grammar, erasure, variable).empty() && erasure->forms.back().empty()));
            for (const Lookahead member : sets.first(variable).members()) {
                const auto proof = proveMember(rounds, SetKind::First, variable, member);
                EXPECT_EQ(claimOf(grammar, proof, variable), Symbols{*sets.terminalOf(member)});
                EXPECT_EQ(proof->first, 0U);
            }
            for (const Lookahead member : sets.follow(variable).members()) {
                const auto proof = proveMember(rounds, SetKind::Follow, variable, member);
                Symbols claim{variable};
                if (const auto terminal = sets.terminalOf(member))
                    claim.push_back(*terminal);
                EXPECT_EQ(claimOf(grammar, proof, grammar.start()), claim);
                EXPECT_TRUE(claim.size() == 2 || proof->first + 1 == proof->forms.back().size());
            }
        }
    });
}

TEST(SetProofs, GiveUpOnAnExponentialDerivation) {
    const Grammar grammar = grammarOf(chain(60, "@ @", "ε"));
    EXPECT_FALSE(proveNullable(roundsOf(grammar), grammar.start()));
}

TEST(LookaheadSet, WorksAcrossBlocks) {
    LookaheadSet set{200};
    set.insert(3);
    EXPECT_THAT(set.members(), ElementsAre(3, 200));
    EXPECT_EQ(set - LookaheadSet{200}, LookaheadSet{3});
    EXPECT_TRUE((set & LookaheadSet{64}).empty());
    EXPECT_FALSE(set.contains(foreignLookahead));
}

} // namespace
} // namespace gramstep::testing
