#include "core/grammar/grammar.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

/// Marks each rule that equals an earlier one. Sorting hashes spares the allocations of a hash set.
std::vector<bool> findRepeats(const std::vector<Rule>& rules) {
    std::vector<std::pair<std::size_t, std::size_t>> byHash;
    byHash.reserve(rules.size());
    for (const Rule& rule : rules)
        byHash.emplace_back(RuleHash{}(rule), byHash.size());
    std::ranges::sort(byHash);

    std::vector<bool> repeated(rules.size());
    for (std::size_t i = 0, first = 0; i < byHash.size(); ++i) {
        if (byHash[i].first != byHash[first].first)
            first = i;
        for (std::size_t j = first; j < i && !repeated[byHash[i].second]; ++j)
            repeated[byHash[i].second] = rules[byHash[i].second] == rules[byHash[j].second];
    }
    return repeated;
}

std::vector<Rule> distinctAndGrouped(Symbol start, std::vector<Rule> rules) {
    const std::vector<bool> repeated = findRepeats(rules);
    SymbolSet heads;
    heads.insert(start);
    SymbolMap<std::size_t> next;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        heads.insert(rules[i].head);
        next[rules[i].head] += repeated[i] ? 0 : 1;
    }
    std::size_t total = 0;
    for (const Symbol head : heads.members())
        total += std::exchange(next[head], total);
    std::vector<Rule> grouped(total);
    for (std::size_t i = 0; i < rules.size(); ++i)
        if (const Symbol head = rules[i].head; !repeated[i])
            grouped[next[head]++] = std::move(rules[i]);
    return grouped;
}

} // namespace

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Rule> rules)
    : Grammar{std::make_shared<const SymbolTable>(std::move(symbols)), start, std::move(rules)} {}

Grammar::Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules)
    : Grammar{std::move(symbols), start, distinctAndGrouped(start, std::move(rules)), Tidy{}} {}

Grammar::Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules,
                 Tidy /*tidy*/)
    : symbols_{std::move(symbols)}, start_{start},
      rules_{std::make_shared<const std::vector<Rule>>(std::move(rules))}, ranges_{*symbols_} {
    SymbolSet variables;
    variables.insert(start);
    for (const Rule& rule : *rules_) {
        if (variables.insert(rule.head))
            ranges_[rule.head].first = indexOf(rule);
        ++ranges_[rule.head].count;
        size_ += rule.size();
        for (const Symbol symbol : rule.body)
            inBodies_.insert(symbol);
    }
    for (const Symbol symbol : inBodies_.members()) {
        if (symbol.isVariable())
            variables.insert(symbol);
        else
            terminals_.push_back(symbol);
    }
    variables_ = variables.members();
}

std::span<const Rule> Grammar::rulesOf(Symbol variable) const {
    const Range range = ranges_[variable];
    return std::span{*rules_}.subspan(range.first, range.count);
}

} // namespace gramstep
