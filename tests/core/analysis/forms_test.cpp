#include "core/analysis/forms.h"
#include "tests/support/grammars.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace gramstep::testing {
namespace {

using ::testing::ElementsAre;

std::vector<Fault> faultsOf(std::string_view text, const Requirement& requirement) {
    std::vector<Fault> faults;
    for (const Offence& offence : offences(grammarOf(text), requirement))
        faults.push_back(offence.fault);
    return faults;
}

TEST(Forms, TellTheLecturesExamplesApart) {
    EXPECT_FALSE(hasForm(grammarOf("S -> a S b | ε"), Form::Cnf));
    EXPECT_FALSE(hasForm(grammarOf("S -> a S b | ε"), Form::Gnf));
    const Grammar pairs = grammarOf("S -> A B | A C | S S; C -> S B; A -> a; B -> b");
    EXPECT_TRUE(hasForm(pairs, Form::Cnf));
    EXPECT_FALSE(hasForm(pairs, Form::SipserCnf));
    EXPECT_TRUE(hasForm(grammarOf("S -> a S b | b S a | a | b"), Form::AlmostGnf));
    EXPECT_FALSE(hasForm(grammarOf("S -> a S b | b S a | a | b"), Form::Gnf));
    EXPECT_TRUE(hasForm(grammarOf("S -> a S B | b S A | a | b; A -> a; B -> b"), Form::Gnf));
}

TEST(Forms, GiveEachOffendingRuleItsReason) {
    using enum Fault;
    EXPECT_THAT(faultsOf("S -> ε | A | a S | S S S | a; A -> ε", Form::Cnf),
                ElementsAre(EpsilonRuleOfUsedStart, UnitRule, TerminalInLongBody, BodyTooLong, EpsilonRule));
    EXPECT_THAT(faultsOf("S -> S a | a a | a S", Form::Gnf), ElementsAre(BeginsWithVariable, InnerTerminal));
    EXPECT_THAT(faultsOf("S -> A B | a; A -> b; B -> B b", Form::UselessFree),
                ElementsAre(NotGenerating, Unreachable, NotGenerating));
    EXPECT_THAT(faultsOf("S -> S a | A S | B; A -> ε; B -> S b", Form::LeftRecursionFree),
                ElementsAre(ImmediateRecursion, HiddenRecursion, IndirectRecursion, IndirectRecursion));
    EXPECT_THAT(faultsOf("S -> a b | b | a; A -> b", Form::LeftFactored),
                ElementsAre(SharedPrefix, SharedPrefix));
}

TEST(Forms, ASingleFaultIsFoundAlsoWhereAFormWouldBlameAnother) {
    using enum Fault;
    EXPECT_THAT(faultsOf("S -> a S b | a", Form::SipserCnf), ElementsAre(BodyTooLong));
    for (const Fault fault : {BodyTooLong, TerminalInLongBody, StartInBody})
        EXPECT_THAT(faultsOf("S -> a S b | a", fault), ElementsAre(fault));
}

TEST(Forms, ARuleHasOneKindOfRecursion) {
    using enum Fault;
    constexpr std::string_view text = "S -> S S a | A S | B; A -> ε; B -> S b | ε";
    EXPECT_THAT(faultsOf(text, ImmediateRecursion), ElementsAre(ImmediateRecursion));
    EXPECT_THAT(faultsOf(text, HiddenRecursion), ElementsAre(HiddenRecursion));
    EXPECT_THAT(faultsOf(text, IndirectRecursion), ElementsAre(IndirectRecursion, IndirectRecursion));
}

TEST(Forms, AllowTheEpsilonRuleOfAnUnusedStart) {
    const Grammar grammar = grammarOf("S -> a | ε");
    EXPECT_TRUE(hasKeptEpsilonRule(grammar));
    EXPECT_TRUE(std::ranges::all_of(allForms, [&](Form form) { return hasForm(grammar, form); }));
    EXPECT_FALSE(hasKeptEpsilonRule(grammarOf("S -> a S | ε")));
}

} // namespace
} // namespace gramstep::testing
