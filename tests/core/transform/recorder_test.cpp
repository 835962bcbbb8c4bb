#include "core/analysis/forms.h"
#include "core/transform/methods.h"
#include "core/transform/recorder.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace gramstep::testing {
namespace {

using NaiveRules = std::set<std::pair<Symbol, Symbols>>;

NaiveRules naiveRulesOf(const Recorder& run, const RuleIds& ids) {
    NaiveRules rules;
    for (const RuleId id : ids)
        EXPECT_TRUE(rules.emplace(run.rule(id).head, run.rule(id).body).second) << "A rule is there twice.";
    return rules;
}

/// Few symbols, so that rules come back after their removal and heads outgrow the linear search.
void takeRandomStep(Recorder& run, const Grammar& input, NaiveRules& expected, std::mt19937_64& random) {
    const auto anyOf = [&](const auto& items) { return items[random() % items.size()]; };
    for (const RuleId id : run.rules()) {
        if (random() % 6 == 0) {
            expected.erase({run.rule(id).head, run.rule(id).body});
            run.remove(id);
        }
    }
    for (std::uint64_t count = random() % 5; count > 0; --count) {
        Rule rule{anyOf(input.variables()), Symbols(random() % 3)};
        std::ranges::generate(rule.body, [&] { return anyOf(input.symbols().all()); });
        expected.emplace(rule.head, rule.body);
        const RuleIds siblings = run.rulesOf(rule.head);
        run.add(rule, {noRule, noRule}, siblings.empty() ? noRule : anyOf(siblings));
    }
    run.commit(reason::NothingToDo{});
}

TEST(Recorder, BehavesLikeASetOfRules) {
    forAllGrammars(100, [](const Grammar& input) {
        std::mt19937_64 random{propertySeed()};
        Recorder::record(input, {}, [&](Recorder& run) {
            run.begin(Stage::Prepare);
            NaiveRules expected = naiveRulesOf(run, run.rules());
            for (int step = 0; step < 60; ++step) {
                takeRandomStep(run, input, expected, random);
                ASSERT_EQ(naiveRulesOf(run, run.rules()), expected);
                EXPECT_EQ(run.isReduced(), hasForm(run.snapshot()->grammar, Form::UselessFree));
                const Symbol symbol = input.symbols().all()[random() % input.symbols().size()];
                NaiveRules mentioning = expected;
                std::erase_if(mentioning,
                              [&](const auto& rule) { return std::ranges::count(rule.second, symbol) == 0; });
                EXPECT_EQ(naiveRulesOf(run, run.rulesMentioning(symbol)), mentioning);
            }
        });
    });
}

TEST(Trace, GivesTheSameResultForWriting) {
    forAllGrammars(50, [](const Grammar& input) {
        const Trace trace = transform(input, *findMethod("cnf"));
        EXPECT_EQ(trace.resultForWriting().start, trace.result().start());
        EXPECT_EQ(trace.resultForWriting().productions, asPhraseGrammar(trace.result()).productions);
    });
}

} // namespace
} // namespace gramstep::testing
