#include "core/analysis/sets.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"

#include <gtest/gtest.h>

#include <set>

namespace gramstep::testing {
namespace {

/// For each round, the first rule of each variable that joins.
using RulesByRound = std::vector<std::vector<std::size_t>>;

RulesByRound naiveRounds(const Grammar& grammar, bool allowsTerminals) {
    RulesByRound rounds;
    for (std::set<Symbol> members;;) {
        const auto counts = [&, before = members](Symbol symbol) {
            return symbol.isTerminal() ? allowsTerminals : before.contains(symbol);
        };
        std::vector<std::size_t> round;
        for (const Rule& rule : grammar.rules())
            if (std::ranges::all_of(rule.body, counts) && members.insert(rule.head).second)
                round.push_back(grammar.indexOf(rule));
        if (round.empty())
            return rounds;
        rounds.push_back(round);
    }
}

RulesByRound rulesByRound(const Rounds& rounds) {
    RulesByRound rules(rounds.size());
    for (std::size_t at = 0; at < rounds.size(); ++at)
        std::ranges::transform(rounds[at], std::back_inserter(rules[at]), &Finding::rule);
    return rules;
}

TEST(Sets, HaveTheRoundsOfTheNaiveIteration) {
    forAllGrammars(500,
                   [](const Grammar& grammar) {
                       EXPECT_EQ(rulesByRound(nullableRounds(grammar)), naiveRounds(grammar, false));
                       EXPECT_EQ(rulesByRound(generatingRounds(grammar)), naiveRounds(grammar, true));
                   },
                   {.variables = 6, .rules = 14, .bodyLength = 3});
}

TEST(Sets, AGrammarIsReducedWhenNoRuleIsUseless) {
    forAllGrammars(500, [](const Grammar& grammar) {
        EXPECT_EQ(isReduced(grammar), withoutUselessRules(grammar).rules() == grammar.rules());
    });
}

TEST(Sets, GrowByRounds) {
    const Grammar grammar = grammarOf("S -> a A; A -> B B; B -> C C; C -> ε | c");
    std::string order;
    for (const auto& round : nullableRounds(grammar))
        for (const Finding& finding : round)
            order += textOf(grammar.symbols(), grammar.rules()[finding.rule]) + ';';
    EXPECT_EQ(order, "C -> ε;B -> C C;A -> B B;");
    EXPECT_EQ(nullableRounds(grammar).size(), 3U);
    EXPECT_EQ(generatingRounds(grammar).size(), 4U);
    EXPECT_EQ(reachableRounds(grammar).size(), 3U);
}

} // namespace
} // namespace gramstep::testing
