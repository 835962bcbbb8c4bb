#include "core/grammar/grammar.h"

#include <algorithm>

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

} // namespace

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Rule> rules)
    : Grammar{std::make_shared<const SymbolTable>(std::move(symbols)), start, std::move(rules)} {}

Grammar::Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules)
    : symbols_{std::move(symbols)}, start_{start}, ranges_{*symbols_} {
    const std::vector<bool> repeated = findRepeats(rules);
    SymbolSet variables;
    variables.insert(start);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        variables.insert(rules[i].head);
        ranges_[rules[i].head].count += repeated[i] ? 0 : 1;
    }

    std::size_t total = 0;
    for (const Symbol head : variables.members()) {
        const std::size_t count = ranges_[head].count;
        ranges_[head] = {total, 0};
        total += count;
    }
    rules_.resize(total);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        Range& range = ranges_[rules[i].head];
        if (!repeated[i])
            rules_[range.first + range.count++] = std::move(rules[i]);
    }

    for (const Rule& rule : rules_) {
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
    return std::span{rules_}.subspan(range.first, range.count);
}

} // namespace gramstep
