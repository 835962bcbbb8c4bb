#include "core/analysis/forms.h"

#include "core/analysis/recursion_graph.h"
#include "core/analysis/sets.h"
#include "core/grammar/ranges.h"

#include <algorithm>
#include <functional>
#include <unordered_map>

namespace gramstep {
namespace {

/// How a rule violates a form, if it does.
struct Violation {
    std::optional<Fault> fault;
    Symbol symbol;

    explicit operator bool() const { return fault.has_value(); }
};
using RuleCheck = std::function<Violation(const Rule&)>;

template <typename Predicate>
Violation violationAtFirst(SymbolSpan symbols, Predicate offends, Fault fault) {
    const auto found = std::ranges::find_if(symbols, offends);
    return found == symbols.end() ? Violation{} : Violation{fault, *found};
}

RuleCheck epsilonCheck(const Grammar& grammar) {
    return [&grammar](const Rule& rule) -> Violation {
        if (!rule.isEpsilon())
            return {};
        if (rule.head != grammar.start())
            return Violation{Fault::EpsilonRule, rule.head};
        return grammar.isInSomeBody(rule.head) ? Violation{Fault::EpsilonRuleOfUsedStart, rule.head}
                                               : Violation{};
    };
}

Violation unitCheck(const Rule& rule) {
    return rule.isUnit() ? Violation{Fault::UnitRule, rule.body.front()} : Violation{};
}

Violation pairCheck(const Rule& rule) {
    if (rule.body.size() > 2)
        return Violation{Fault::BodyTooLong, rule.head};
    return rule.body.size() == 2 ? violationAtFirst(rule.body, &Symbol::isTerminal, Fault::TerminalInLongBody)
                                 : Violation{};
}

RuleCheck startCheck(const Grammar& grammar) {
    return [start = grammar.start()](const Rule& rule) {
        return violationAtFirst(
            rule.body, [&](Symbol symbol) { return symbol == start; }, Fault::StartInBody);
    };
}

Violation firstSymbolCheck(const Rule& rule) {
    return rule.beginsWithVariable() ? Violation{Fault::BeginsWithVariable, rule.body.front()} : Violation{};
}

Violation innerTerminalCheck(const Rule& rule) {
    if (rule.isEpsilon())
        return {};
    return violationAtFirst(SymbolSpan{rule.body}.subspan(1), &Symbol::isTerminal, Fault::InnerTerminal);
}

RuleCheck uselessCheck(const Grammar& grammar) {
    if (isReduced(grammar))
        return [](const Rule&) { return Violation{}; };
    SymbolSet generating = generatingVariables(grammar);
    SymbolSet useful = reachableVariables(withoutUselessRules(grammar));
    return [generating = std::move(generating), useful = std::move(useful)](const Rule& rule) -> Violation {
        const auto isNonGenerating = [&](Symbol symbol) {
            return symbol.isVariable() && !generating.contains(symbol);
        };
        if (const Violation violation = violationAtFirst(rule.body, isNonGenerating, Fault::NotGenerating))
            return violation;
        return useful.contains(rule.head) ? Violation{} : Violation{Fault::Unreachable, rule.head};
    };
}

RuleCheck recursionCheck(const Grammar& grammar) {
    return [graph = RecursionGraph{grammar}](const Rule& rule) -> Violation {
        const auto leadsBack = [&](Symbol corner) { return graph.components().isOnCycle(rule.head, corner); };
        Violation violation =
            violationAtFirst(leftCorners(rule, graph.nullable()), leadsBack, Fault::HiddenRecursion);
        if (violation && rule.beginsWith(violation.symbol))
            violation.fault =
                violation.symbol == rule.head ? Fault::ImmediateRecursion : Fault::IndirectRecursion;
        return violation;
    };
}

RuleCheck prefixCheck(const Grammar& grammar) {
    const auto beginning = [](const Rule& rule) { return pairKey(rule.head, rule.body.front()); };
    std::unordered_map<std::uint64_t, std::size_t> counts;
    for (const Rule& rule : grammar.rules())
        if (!rule.isEpsilon())
            ++counts[beginning(rule)];
    return [counts = std::move(counts), beginning](const Rule& rule) {
        const bool isShared = !rule.isEpsilon() && counts.at(beginning(rule)) > 1;
        return isShared ? Violation{Fault::SharedPrefix, rule.body.front()} : Violation{};
    };
}

/// A check is made only when it is needed, because some analyse the whole grammar first.
using MakeCheck = RuleCheck (*)(const Grammar&);

template <Violation (*check)(const Rule&)>
RuleCheck local(const Grammar& /*grammar*/) {
    return check;
}

std::vector<MakeCheck> checksOf(Form form) {
    switch (form) {
    case Form::Cnf:
        return {epsilonCheck, local<unitCheck>, local<pairCheck>};
    case Form::SipserCnf:
        return {epsilonCheck, local<unitCheck>, local<pairCheck>, startCheck};
    case Form::AlmostGnf:
        return {epsilonCheck, local<firstSymbolCheck>};
    case Form::Gnf:
        return {epsilonCheck, local<firstSymbolCheck>, local<innerTerminalCheck>};
    case Form::EpsilonFree:
        return {epsilonCheck};
    case Form::UnitFree:
        return {local<unitCheck>};
    case Form::UselessFree:
        return {uselessCheck};
    case Form::Simplified:
        return {epsilonCheck, local<unitCheck>, uselessCheck};
    case Form::LeftRecursionFree:
        return {recursionCheck};
    case Form::LeftFactored:
        return {prefixCheck};
    case Form::EpsilonAndRecursionFree:
        return {epsilonCheck, recursionCheck};
    }
    return {};
}

} // namespace

std::string_view idOf(Form form) {
    constexpr std::array ids{"cnf",
                             "sipser-cnf",
                             "almost-gnf",
                             "gnf",
                             "epsilon-free",
                             "unit-free",
                             "useless-free",
                             "simplified",
                             "left-recursion-free",
                             "left-factored",
                             "epsilon-and-left-recursion-free"};
    return ids.at(static_cast<std::size_t>(form));
}

std::vector<Offence> offences(const Grammar& grammar, Form form) {
    auto checks = mapped(checksOf(form), [&](MakeCheck make) { return make(grammar); });
    std::vector<Offence> found;
    for (const Rule& rule : grammar.rules()) {
        for (const RuleCheck& check : checks) {
            if (const Violation violation = check(rule)) {
                found.push_back({grammar.indexOf(rule), *violation.fault, violation.symbol});
                break;
            }
        }
    }
    return found;
}

bool hasForm(const Grammar& grammar, Form form) {
    return std::ranges::all_of(checksOf(form), [&](const MakeCheck make) {
        return std::ranges::none_of(grammar.rules(), [check = make(grammar)](const Rule& rule) {
            return check(rule).fault.has_value();
        });
    });
}

bool forbidsEpsilonRules(Form form) {
    return form != Form::UnitFree && form != Form::UselessFree && form != Form::LeftRecursionFree &&
           form != Form::LeftFactored;
}

bool hasKeptEpsilonRule(const Grammar& grammar) {
    return !grammar.isInSomeBody(grammar.start()) &&
           std::ranges::any_of(grammar.rulesOf(grammar.start()), &Rule::isEpsilon);
}

} // namespace gramstep
