#include "core/grammar/grammar.h"

#include "core/grammar/counting_sort.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

std::vector<Rule> distinctAndGrouped(Symbol start, std::vector<Rule> rules) {
    HashIndex distinct{rules.size()};
    std::uint32_t count = 0;
    // Heads are numbered from 1, in order of first appearance.
    SymbolMap<std::uint32_t> numberOf;
    std::uint32_t heads = numberOf[start] = 1;
    for (Rule& rule : rules) {
        if (distinct.findOrAdd(RuleHash{}(rule), count, [&](std::uint32_t at) { return rules[at] == rule; }) != count)
            continue;
        if (numberOf[rule.head] == 0)
            numberOf[rule.head] = ++heads;
        std::swap(rules[count++], rule);
    }
    rules.resize(count);
    const auto headNumber = [&](const Rule& rule) { return numberOf[rule.head]; };
    if (!std::ranges::is_sorted(rules, {}, headNumber))
        countingSort(rules, heads + 1, headNumber);
    return rules;
}

} // namespace

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Rule> rules)
    : Grammar{std::make_shared<const SymbolTable>(std::move(symbols)), start, std::move(rules)} {}

Grammar::Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules)
    : Grammar{std::move(symbols), start, distinctAndGrouped(start, std::move(rules)), Grouped{}} {}

Grammar::Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules,
                 Grouped /*grouped*/)
    : symbols_{std::move(symbols)}, start_{start} {
    assert(start.isVariable());
    Content content{std::move(rules), SymbolMap<Range>{*symbols_}, SymbolMap<std::uint8_t>{*symbols_}, {start}};
    content.variables.reserve(symbols_->size());
    for (std::uint32_t at = 0; at < content.rules.size(); ++at) {
        const Symbol head = content.rules[at].head;
        Range& range = content.ranges[head];
        if (range.count == 0 && head != start) {
            range.first = at;
            content.variables.push_back(head);
        }
        assert(head.isVariable() && range.first + range.count == at);
        ++range.count;
    }
    for (const Rule& rule : content.rules) {
        content.size += rule.size();
        for (const Symbol symbol : rule.body) {
            if (std::exchange(content.isInBody[symbol], 1) != 0 || symbol == start)
                continue;
            if (content.ranges[symbol].count == 0)
                (symbol.isVariable() ? content.variables : content.terminals).push_back(symbol);
        }
    }
    content_ = std::make_shared<const Content>(std::move(content));
}

} // namespace gramstep
