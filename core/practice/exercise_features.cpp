#include "core/practice/exercise_features.h"

#include "core/analysis/forms.h"
#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "core/analysis/unit_graph.h"

#include <algorithm>

namespace gramstep::practice {
namespace {

bool hasBodyWithSeveralNullables(const Grammar& grammar) {
    const SymbolSet nullable = nullableVariables(grammar);
    return std::ranges::any_of(grammar.rules(), [&](const Rule& rule) {
        return std::ranges::count_if(rule.body, [&](Symbol symbol) { return nullable.contains(symbol); }) > 1;
    });
}

/// Whether some body mentions a variable that is found to be nullable in the second round.
bool hasIndirectNullable(const Grammar& grammar) {
    const Rounds rounds = nullableRounds(grammar);
    return rounds.size() > 1 && std::ranges::any_of(rounds[1], [&](const Finding& found) {
               return grammar.isInSomeBody(found.variable);
           });
}

bool hasUnitChain(const Grammar& grammar) {
    const Successors units = unitGraph(grammar);
    return std::ranges::any_of(grammar.variables(), [&](Symbol variable) {
        return reachedFrom(variable, units).size() > units[variable].size() + 1;
    });
}

bool dependsOnOrder(const Grammar& grammar) {
    const Grammar useful = withoutUselessRules(grammar);
    const SymbolSet generating = generatingVariables(grammar);
    const SymbolSet reachable = reachableVariables(grammar);
    return std::ranges::any_of(reachable.members(), [&](Symbol variable) {
        return generating.contains(variable) && useful.rulesOf(variable).empty();
    });
}

/// Whether some rule passes the test, given how long a prefix it shares with each other alternative.
template <typename Test>
bool hasRuleSharing(const Grammar& grammar, Test test) {
    return std::ranges::any_of(grammar.rules(), [&](const Rule& rule) {
        std::vector<std::ptrdiff_t> shared;
        for (const Rule& other : grammar.rulesOf(rule.head)) {
            const auto length = std::ranges::mismatch(rule.body, other.body).in1 - rule.body.begin();
            if (&other != &rule && length > 0)
                shared.push_back(length);
        }
        return !shared.empty() && test(rule, std::ranges::min(shared), std::ranges::max(shared));
    });
}

} // namespace

bool hasFeature(const Grammar& grammar, Feature feature) {
    switch (feature) {
    case Feature::IndirectNullable:
        return hasIndirectNullable(grammar);
    case Feature::SeveralNullables:
        return hasBodyWithSeveralNullables(grammar);
    case Feature::NeedsNewStart:
        return grammar.isInSomeBody(grammar.start()) && generatesEmptyWord(grammar);
    case Feature::UnitChain:
        return hasUnitChain(grammar);
    case Feature::UnitCycle:
        return Components{grammar.variables(), unitGraph(grammar)}.hasCycle();
    case Feature::OrderMatters:
        return dependsOnOrder(grammar);
    case Feature::LateGenerating:
        return generatingRounds(grammar).size() >= 3;
    case Feature::Recursion:
        return !hasForm(grammar, Form::LeftRecursionFree);
    case Feature::ImmediateRecursion:
        return !offences(grammar, Fault::ImmediateRecursion).empty();
    case Feature::IndirectRecursion:
        return !offences(grammar, Fault::IndirectRecursion).empty();
    case Feature::NestedPrefix:
        return hasRuleSharing(grammar, [](const Rule&, auto least, auto most) { return least < most; });
    case Feature::WholePrefix:
        return hasRuleSharing(
            grammar, [](const Rule& rule, auto, auto most) { return most == std::ssize(rule.body); });
    }
    return false;
}

} // namespace gramstep::practice
