#include "core/analysis/forms.h"

#include "core/analysis/recursion_graph.h"
#include "core/analysis/sets.h"

#include <algorithm>
#include <unordered_map>

namespace gramstep {
namespace {

/// A form is the faults that it forbids. A rule with several is blamed for the first.
std::vector<Fault> faultsOf(Form form) {
    using enum Fault;
    switch (form) {
    case Form::Cnf:
        return {EpsilonRule, EpsilonRuleOfUsedStart, UnitRule, BodyTooLong, TerminalInLongBody};
    case Form::SipserCnf:
        return {EpsilonRule, EpsilonRuleOfUsedStart, UnitRule, BodyTooLong, TerminalInLongBody, StartInBody};
    case Form::AlmostGnf:
        return {EpsilonRule, EpsilonRuleOfUsedStart, BeginsWithVariable};
    case Form::Gnf:
        return {EpsilonRule, EpsilonRuleOfUsedStart, BeginsWithVariable, InnerTerminal};
    case Form::EpsilonFree:
        return {EpsilonRule, EpsilonRuleOfUsedStart};
    case Form::UnitFree:
        return {UnitRule};
    case Form::UselessFree:
        return {NotGenerating, Unreachable};
    case Form::Simplified:
        return {EpsilonRule, EpsilonRuleOfUsedStart, UnitRule, NotGenerating, Unreachable};
    case Form::LeftRecursionFree:
        return {ImmediateRecursion, IndirectRecursion, HiddenRecursion};
    case Form::LeftFactored:
        return {SharedPrefix};
    case Form::EpsilonAndRecursionFree:
        return {EpsilonRule, EpsilonRuleOfUsedStart, ImmediateRecursion, IndirectRecursion, HiddenRecursion};
    }
    return {};
}

/// Looks for faults in the rules of a grammar. It analyses the whole grammar only once a fault needs that.
class FaultFinder {
public:
    explicit FaultFinder(const Grammar& grammar) : grammar_{grammar} {}

    /// Offence::symbol, within the rule. Null if the rule does not have the fault.
    const Symbol* culprit(const Rule& rule, Fault fault) {
        const SymbolSpan body = rule.body;
        const SymbolSpan first = body.first(rule.isEpsilon() ? 0 : 1);
        const auto headIf = [&](bool holds) { return holds ? &rule.head : nullptr; };
        const auto leadsBack = [&](Symbol corner) {
            return graph().components().isOnCycle(rule.head, corner);
        };
        switch (fault) {
        case Fault::EpsilonRule:
            return headIf(rule.isEpsilon() && rule.head != grammar_.start());
        case Fault::EpsilonRuleOfUsedStart:
            return headIf(rule.isEpsilon() && rule.head == grammar_.start() &&
                          grammar_.isInSomeBody(rule.head));
        case Fault::UnitRule:
            return firstOf(body, [&](Symbol) { return rule.isUnit(); });
        case Fault::TerminalInLongBody:
            return firstOf(body, [&](Symbol symbol) { return symbol.isTerminal() && body.size() > 1; });
        case Fault::BodyTooLong:
            return headIf(body.size() > 2);
        case Fault::StartInBody:
            return firstOf(body, [&](Symbol symbol) { return symbol == grammar_.start(); });
        case Fault::BeginsWithVariable:
            return firstOf(first, &Symbol::isVariable);
        case Fault::InnerTerminal:
            return firstOf(body.subspan(first.size()), &Symbol::isTerminal);
        case Fault::NotGenerating:
            return firstOf(body, [&](Symbol symbol) { return symbol.isVariable() && !isGenerating(symbol); });
        case Fault::Unreachable:
            return headIf(!isUseful(rule.head));
        case Fault::ImmediateRecursion:
            return headIf(rule.beginsWith(rule.head));
        case Fault::IndirectRecursion:
            return rule.beginsWith(rule.head) ? nullptr : firstOf(first, leadsBack);
        case Fault::HiddenRecursion:
            return firstOf(first, leadsBack) != nullptr
                       ? nullptr
                       : firstOf(leftCorners(rule, graph().nullable()), leadsBack);
        case Fault::SharedPrefix:
            return firstOf(first, [&](Symbol symbol) { return rulesBeginning(rule.head, symbol) > 1; });
        }
        return nullptr;
    }

private:
    template <typename Test>
    static const Symbol* firstOf(SymbolSpan symbols, Test test) {
        const auto found = std::ranges::find_if(symbols, test);
        return found == symbols.end() ? nullptr : &*found;
    }

    const RecursionGraph& graph() { return graph_ ? *graph_ : graph_.emplace(grammar_); }

    bool isGenerating(Symbol variable) {
        if (!generating_)
            generating_ = generatingVariables(grammar_);
        return generating_->contains(variable);
    }

    bool isUseful(Symbol variable) {
        if (!useful_)
            useful_ = reachableVariables(withoutUselessRules(grammar_));
        return useful_->contains(variable);
    }

    std::size_t rulesBeginning(Symbol head, Symbol first) {
        if (beginnings_.empty())
            for (const Rule& rule : grammar_.rules())
                if (!rule.isEpsilon())
                    ++beginnings_[pairKey(rule.head, rule.body.front())];
        return beginnings_[pairKey(head, first)];
    }

    const Grammar& grammar_;
    std::optional<RecursionGraph> graph_;
    std::optional<SymbolSet> generating_;
    std::optional<SymbolSet> useful_;
    std::unordered_map<std::uint64_t, std::size_t> beginnings_;
};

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

std::vector<Offence> offences(const Grammar& grammar, const Requirement& requirement) {
    const auto* const form = std::get_if<Form>(&requirement);
    const std::vector faults = form != nullptr ? faultsOf(*form) : std::vector{std::get<Fault>(requirement)};
    FaultFinder finder{grammar};
    std::vector<Offence> found;
    for (const Rule& rule : grammar.rules()) {
        for (const Fault fault : faults) {
            if (const Symbol* const culprit = finder.culprit(rule, fault)) {
                found.push_back({grammar.indexOf(rule), fault, *culprit});
                break;
            }
        }
    }
    return found;
}

// Fault by fault, so that a cheap one can spare the analysis that a later one needs.
bool hasForm(const Grammar& grammar, Form form) {
    FaultFinder finder{grammar};
    for (const Fault fault : faultsOf(form))
        for (const Rule& rule : grammar.rules())
            if (finder.culprit(rule, fault) != nullptr)
                return false;
    return true;
}

bool forbidsEpsilonRules(Form form) {
    return std::ranges::count(faultsOf(form), Fault::EpsilonRule) > 0;
}

bool hasKeptEpsilonRule(const Grammar& grammar) {
    return !grammar.isInSomeBody(grammar.start()) &&
           std::ranges::any_of(grammar.rulesOf(grammar.start()), &Rule::isEpsilon);
}

} // namespace gramstep
