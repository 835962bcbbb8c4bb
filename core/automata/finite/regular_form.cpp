#include "core/automata/finite/regular_form.h"

#include "core/automata/chomsky_hierarchy.h"
#include "core/grammar/new_names.h"
#include "core/grammar/ranges.h"
#include "core/transform/stages/bodies.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>
#include <unordered_set>

namespace gramstep::automata {
namespace {

std::optional<NotLinear> findNonLinearRule(const std::vector<Production>& rules) {
    const auto firstThatIsNot = [&](auto shape) {
        return static_cast<std::size_t>(std::ranges::find_if_not(rules, shape) - rules.begin());
    };
    const auto neither =
        firstThatIsNot([](const Production& rule) { return isRightLinear(rule) || isLeftLinear(rule); });
    if (neither < rules.size())
        return NotLinear{neither, {}};
    const auto onlyLeft = firstThatIsNot(isRightLinear);
    const auto onlyRight = firstThatIsNot(isLeftLinear);
    if (onlyLeft < rules.size() && onlyRight < rules.size())
        return NotLinear{onlyLeft, onlyRight};
    return {};
}

/// A → Bw becomes B → wA, and A → w becomes S₀ → wA. A variable then derives the suffixes that could follow
/// it before.
RegularStep toRightLinear(const Grammar& grammar, Symbol newStart) {
    RegularStep step{.kind = RegularStep::Kind::ToRightLinear, .removed = grammar.rules()};
    for (const Rule& rule : grammar.rules()) {
        if (rule.beginsWithVariable())
            step.added.push_back({rule.body.front(), followedBy(tailOf(rule), rule.head)});
        else
            step.added.push_back({newStart, followedBy(rule.body, rule.head)});
    }
    step.added.push_back({grammar.start(), {}});
    return step;
}

void splitTerminalRuns(const Grammar& grammar, SymbolTable& table, std::vector<RegularStep>& steps) {
    IndexedNames names;
    for (const Rule& rule : grammar.rules()) {
        const auto terminals = std::ranges::count_if(rule.body, &Symbol::isTerminal);
        if (terminals < 2)
            continue;
        RegularStep step{.kind = RegularStep::Kind::Split, .removed = {rule}};
        Symbol head = rule.head;
        const auto last = rule.body.begin() + terminals - 1;
        for (auto terminal = rule.body.begin(); terminal != last; ++terminal) {
            const Symbol rest = names.next(table, stemOf(table.name(rule.head)));
            step.added.push_back({head, {*terminal, rest}});
            head = rest;
        }
        step.added.push_back({head, {last, rule.body.end()}});
        steps.push_back(std::move(step));
    }
}

/// Replaces the unit rules in `rules[variable]`. Gives nothing if the budget runs out.
std::optional<RegularStep> removeUnitRulesOf(Symbol variable, SymbolMap<std::vector<Rule>>& rules,
                                             Budget& budget) {
    RegularStep step{.kind = RegularStep::Kind::RemoveUnitRules};
    step.removed = filtered(rules[variable], &Rule::isUnit);
    std::unordered_set<Rule, RuleHash> known{rules[variable].begin(), rules[variable].end()};
    std::unordered_set<Symbol> seen{variable};
    Symbols queue{variable};
    for (std::size_t at = 0; at < queue.size(); ++at) {
        if (!budget.spend(rules[queue[at]].size()))
            return {};
        for (const Rule& rule : rules[queue[at]]) {
            if (rule.isUnit() && seen.insert(rule.body.front()).second)
                queue.push_back(rule.body.front());
            else if (!rule.isUnit() && known.insert({variable, rule.body}).second)
                step.added.push_back({variable, rule.body});
        }
    }
    step.reached = {queue.begin() + 1, queue.end()};
    std::erase_if(rules[variable], std::mem_fn(&Rule::isUnit));
    rules[variable].insert(rules[variable].end(), step.added.begin(), step.added.end());
    return step;
}

/// Goes from the last variable to the first. Unit rules mostly lead to later variables, whose own are then
/// gone already, so a long chain is not walked again for each of its members.
bool removeAllUnitRules(const Grammar& grammar, Budget& budget, std::vector<RegularStep>& steps) {
    SymbolMap<std::vector<Rule>> rules{grammar.symbols()};
    for (const Rule& rule : grammar.rules())
        rules[rule.head].push_back(rule);
    for (std::size_t at = grammar.variables().size(); at-- > 0;) {
        const Symbol variable = grammar.variables()[at];
        if (std::ranges::none_of(rules[variable], &Rule::isUnit))
            continue;
        auto step = removeUnitRulesOf(variable, rules, budget);
        if (!step)
            return false;
        steps.push_back(std::move(*step));
    }
    return true;
}

} // namespace

Grammar RegularForm::after(std::size_t count) const {
    assert(count <= steps.size());
    const bool wasLeftLinear = count > 0 && steps.front().kind == RegularStep::Kind::ToRightLinear;
    // After a ToRightLinear step no rule is removed twice, so each maps to one step.
    std::unordered_map<Rule, const RegularStep*, RuleHash> replacedBy;
    for (std::size_t at = wasLeftLinear ? 1 : 0; at < count; ++at)
        for (const Rule& rule : steps[at].removed)
            replacedBy.emplace(rule, &steps[at]);

    std::vector<Rule> rules;
    for (const Rule& rule : wasLeftLinear ? steps.front().added : input.rules()) {
        const auto entry = replacedBy.find(rule);
        if (entry == replacedBy.end())
            rules.push_back(rule);
        else if (const RegularStep& step = *entry->second; step.removed.front() == rule)
            rules.insert(rules.end(), step.added.begin(), step.added.end());
    }
    return {result.sharedSymbols(), wasLeftLinear ? result.start() : input.start(), std::move(rules)};
}

Result<RegularForm, NotLinear> toRegularForm(const PhraseGrammar& grammar, Budget& budget) {
    if (const auto fault = findNonLinearRule(grammar.productions))
        return *fault;
    const Grammar input = *asContextFree(grammar);
    const auto table = std::make_shared<SymbolTable>(input.symbols());
    RegularForm form{.input = input, .result = input};
    Symbol start = input.start();
    if (!std::ranges::all_of(grammar.productions, isRightLinear)) {
        start = newStartVariable(*table, start);
        form.steps.push_back(toRightLinear(input, start));
    }
    const auto catchUp = [&] {
        form.result = Grammar{table, start, {}};
        form.result = form.after(form.steps.size());
    };
    catchUp();
    splitTerminalRuns(form.result, *table, form.steps);
    catchUp();
    form.isComplete = removeAllUnitRules(form.result, budget, form.steps);
    catchUp();
    return form;
}

} // namespace gramstep::automata
