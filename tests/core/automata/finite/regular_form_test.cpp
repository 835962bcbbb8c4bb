#include "core/automata/chomsky_hierarchy.h"
#include "core/automata/finite/regular_form.h"
#include "tests/support/automata.h"

#include <gtest/gtest.h>

#include <unordered_set>

namespace gramstep::testing {
namespace {

using namespace automata;

Result<RegularForm, NotLinear> regularFormOf(const Grammar& grammar) {
    Budget budget{automatonWork(grammar.size())};
    return toRegularForm(asPhraseGrammar(grammar), budget);
}

TEST(RegularForm, LeavesType3Alone) {
    EXPECT_TRUE(regularFormOf(grammarOf("S -> a S | b | ε"))->steps.empty());
}

TEST(RegularForm, SplitsLongRulesAndRemovesUnitRules) {
    EXPECT_EQ(textOf(regularFormOf(grammarOf("S -> a b c S | B; B -> b b | ε"))->result),
              "S -> a S_1 | b B_1 | ε; S_1 -> b S_2; S_2 -> c S; B -> b B_1 | ε; B_1 -> b");
}

TEST(RegularForm, MakesALeftLinearGrammarRightLinear) {
    EXPECT_EQ(textOf(regularFormOf(grammarOf("S -> S a | A b; A -> c"))->result),
              "S_0 -> c A; S -> a S | ε; A -> b S");
}

TEST(RegularForm, NamesTheRuleThatIsNotLinear) {
    const auto middle = regularFormOf(grammarOf("S -> S a | a S | a S b"));
    EXPECT_EQ(middle.error().production, 2U);
    EXPECT_FALSE(middle.error().opposite);
    const auto mixed = regularFormOf(grammarOf("S -> a A | ε; A -> S b"));
    EXPECT_EQ(mixed.error().production, 2U);
    EXPECT_EQ(mixed.error().opposite, 0U);
}

TEST(RegularForm, EveryStepKeepsTheLanguageAndChangesWhatItSays) {
    forAllLinearGrammars(150, [](const Grammar& grammar) {
        const auto form = regularFormOf(grammar);
        ASSERT_TRUE(form && form->isComplete);
        EXPECT_EQ(classify(asPhraseGrammar(form->result)).type, ChomskyType::Regular);
        const Language words = naiveLanguage(grammar, 4);
        std::unordered_set<Rule, RuleHash> rules{grammar.rules().begin(), grammar.rules().end()};
        for (std::size_t at = 0; at < form->steps.size(); ++at) {
            for (const Rule& rule : form->steps[at].removed)
                EXPECT_EQ(rules.erase(rule), 1U);
            for (const Rule& rule : form->steps[at].added)
                EXPECT_TRUE(rules.insert(rule).second);
            const Grammar after = form->after(at + 1);
            EXPECT_EQ(rules, (decltype(rules){after.rules().begin(), after.rules().end()}));
            EXPECT_EQ(naiveLanguage(after, 4), words);
        }
    });
}

/// A_0 → A_1 | t_0, A_1 → A_2 | t_1…, with `terminals` different terminals.
Grammar unitChainOf(int length, int terminals) {
    std::string text;
    for (int at = 0; at < length; ++at)
        text += "A_" + std::to_string(at) + " -> A_" + std::to_string(at + 1) + " | t" +
                std::to_string(at % terminals) + ";";
    return grammarOf(text);
}

TEST(RegularForm, ALongChainOfUnitRulesFitsTheBudget) {
    const auto form = regularFormOf(unitChainOf(20'000, 1));
    EXPECT_TRUE(form->isComplete);
    EXPECT_EQ(form->result.rules().size(), 20'000U);
}

TEST(RegularForm, QuadraticGrowthStopsWithTheStepsSoFar) {
    const Grammar grammar = unitChainOf(40, 40);
    Budget budget{200};
    const auto form = toRegularForm(asPhraseGrammar(grammar), budget);
    EXPECT_FALSE(form->isComplete);
    EXPECT_FALSE(form->steps.empty());
    EXPECT_EQ(naiveLanguage(form->result, 1).size(), 40U);
}

} // namespace
} // namespace gramstep::testing
