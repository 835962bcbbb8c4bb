#include "core/grammar/grammar.h"

#include "core/grammar/counting_sort.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

std::vector<Rule> distinctAndGrouped(Symbol start, std::vector<Rule> rules) {
    // Heads are numbered from 1, in order of first appearance.
    SymbolMap<std::uint32_t> numberOf;
    std::uint32_t heads = numberOf[start] = 1;
    for (const Rule& rule : rules)
        if (numberOf[rule.head] == 0)
            numberOf[rule.head] = ++heads;
    const auto headNumber = [&](const Rule& rule) { return numberOf[rule.head]; };
    if (!std::ranges::is_sorted(rules, {}, headNumber))
        countingSort(rules, heads + 1, headNumber);

    HashIndex bodies;
    std::uint32_t kept = 0;
    for (auto rule = rules.begin(); rule != rules.end();) {
        const auto end =
            std::find_if(rule, rules.end(), [&](const Rule& each) { return each.head != rule->head; });
        bodies.reset(static_cast<std::size_t>(end - rule));
        for (; rule != end; ++rule) {
            const auto isSame = [&](std::uint32_t at) { return rules[at].body == rule->body; };
            if (bodies.findOrAdd(SymbolsHash{}(rule->body), kept, isSame) == kept)
                rules[kept++] = std::move(*rule);
        }
    }
    rules.resize(kept);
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
    Content content{
        std::move(rules), SymbolMap<Range>{*symbols_}, SymbolMap<std::uint8_t>{*symbols_}, {start}};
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
