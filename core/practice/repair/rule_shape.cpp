#include "core/practice/repair/rule_shape.h"

#include <algorithm>

namespace gramstep::practice {

RuleShape::RuleShape(const std::vector<Requirement>& requirements) {
    const auto asksFor = [&](auto... any) {
        return ((std::ranges::find(requirements, Requirement{any}) != requirements.end()) || ...);
    };
    const bool isCnf = asksFor(Form::Cnf, Form::SipserCnf);
    if (isCnf || asksFor(Fault::BodyTooLong))
        longestBody = 2;
    allowsEpsilonRules =
        std::ranges::none_of(allForms, [&](Form form) { return asksFor(form) && forbidsEpsilonRules(form); });
    allowsUnitRules = !isCnf && !asksFor(Form::UnitFree, Form::Simplified);
    allowsFirstVariable = !asksFor(Form::Gnf, Form::AlmostGnf);
    allowsSymbolsAfterTerminal = !isCnf && !asksFor(Fault::TerminalInLongBody);
    allowsInnerTerminals = allowsSymbolsAfterTerminal && !asksFor(Form::Gnf);
}

bool RuleShape::mayFollow(const Symbols& prefix, Symbol next) const {
    if (prefix.empty())
        return next.isTerminal() || allowsFirstVariable;
    return prefix.size() < longestBody && (next.isVariable() || allowsInnerTerminals) &&
           (prefix.front().isVariable() || allowsSymbolsAfterTerminal);
}

bool RuleShape::allows(const Rule& rule, Symbol start) const {
    if (rule.isEpsilon())
        return allowsEpsilonRules || rule.head == start;
    Symbols prefix;
    for (const Symbol symbol : rule.body) {
        if (!mayFollow(prefix, symbol))
            return false;
        prefix.push_back(symbol);
    }
    return allowsUnitRules || !rule.isUnit();
}

} // namespace gramstep::practice
