#include "core/practice/repair/new_rules.h"

#include "core/analysis/sets.h"
#include "core/grammar/ranges.h"

#include <algorithm>
#include <unordered_set>

namespace gramstep::practice {
namespace {

constexpr std::size_t mostRulesOfLattice = 600;
constexpr std::size_t longestRetypedBody = 16;

/// Visits the rules that one slip turns into this one.
template <typename Visit>
void forEachNeighbour(const Rule& rule, const Symbols& symbols, Visit visit) {
    const auto edited = [&](auto edit) {
        Rule copy = rule;
        edit(copy.body);
        visit(copy);
    };
    for (std::size_t at = 0; at <= rule.body.size(); ++at)
        for (const Symbol symbol : symbols)
            edited([&](Symbols& body) { body.insert(body.begin() + at, symbol); });
    for (std::size_t at = 0; at < rule.body.size(); ++at) {
        edited([&](Symbols& body) { body.erase(body.begin() + at); });
        for (std::size_t other = 0; other < at; ++other)
            edited([&](Symbols& body) { std::swap(body[at], body[other]); });
        for (const Symbol symbol : symbols)
            edited([&](Symbols& body) { body[at] = symbol; });
    }
    for (const Symbol symbol : symbols)
        if (symbol.isVariable())
            visit(Rule{symbol, rule.body});
}

std::vector<Rule> rulesThatHelp(WordLattice& lattice, const Shortfall& shortfall, const RuleShape& shape,
                                std::span<const Rule> suggested, Budget& budget) {
    const Grammar& grammar = shortfall.grammar;
    const SymbolSet reachable = reachableVariables(grammar);
    std::unordered_set<Rule, RuleHash> seen{shortfall.edit.removed.begin(), shortfall.edit.removed.end()};
    std::vector<Rule> rules;
    const auto consider = [&](const Rule& rule) {
        if (budget.spend(3) && (!shortfall.isLastChance || reachable.contains(rule.head)) &&
            shape.allows(rule, grammar.start()) && lattice.isHelpedBy(rule) && seen.insert(rule).second)
            rules.push_back(rule);
    };
    std::ranges::for_each(suggested, consider);
    std::ranges::for_each(lattice.helpfulRules(shape, mostRulesOfLattice), consider);
    // Short bodies are all among the paths.
    if (shape.longestBody <= 2)
        return rules;
    for (const Rule& rule : shortfall.edit.removed)
        if (rule.body.size() <= longestRetypedBody)
            forEachNeighbour(rule, grammar.symbols().all(), consider);
    for (const Rule& rule : grammar.rules())
        for (const Symbol variable : grammar.variables())
            consider({variable, rule.body});
    return rules;
}

} // namespace

std::vector<Rule> promisingRules(const Shortfall& shortfall, const RuleShape& shape,
                                 std::span<const Rule> suggested, TargetLanguage& target, Budget& budget) {
    std::vector<WordLattice> lattices;
    for (const Symbols& word : shortfall.missing)
        lattices.emplace_back(shortfall.grammar, shortfall.samples, word, target, budget);
    std::vector<std::pair<std::size_t, Rule>> ranked;
    for (Rule& rule : rulesThatHelp(lattices.front(), shortfall, shape, suggested, budget)) {
        std::size_t unhelped = 0;
        for (std::size_t at = 1; at < lattices.size() && (unhelped == 0 || !shortfall.isLastChance); ++at)
            unhelped += lattices[at].isHelpedBy(rule) ? 0 : 1;
        if ((unhelped > 0 && shortfall.isLastChance) || !budget.spend(20))
            continue;
        Edit edit = shortfall.edit;
        edit.added.push_back(rule);
        const bool isSuggested = std::ranges::find(suggested, rule) != suggested.end();
        ranked.emplace_back(isSuggested ? 0 : 2 * unhelped + edit.effort(), std::move(rule));
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<std::size_t, Rule>::first);
    return mapped(ranked, &std::pair<std::size_t, Rule>::second);
}

std::vector<Rule> abbreviationsFor(const Rule& rule, const RuleShape& shape, Symbol fresh) {
    std::vector<Rule> rules;
    const Symbols& body = rule.body;
    for (std::size_t at = 0; at < body.size() && body.size() > 1; ++at) {
        if (body[at].isTerminal() &&
            !(at == 0 ? shape.allowsSymbolsAfterTerminal : shape.allowsInnerTerminals))
            rules.push_back({fresh, {body[at]}});
        if (at > 0 && body.size() > shape.longestBody)
            rules.push_back({fresh, {body[at - 1], body[at]}});
    }
    std::erase_if(rules, [&](const Rule& each) { return !shape.allows(each, fresh); });
    return rules;
}

} // namespace gramstep::practice
