#include "core/tables/shortest_yields.h"

#include <queue>
#include <ranges>

namespace gramstep::tables {
namespace {

using YieldQueue = std::priority_queue<std::pair<Length, DottedRule>,
                                       std::vector<std::pair<Length, DottedRule>>, std::greater<>>;

} // namespace

ShortestYields::ShortestYields(const FirstFollow& sets, Lookahead leader)
    : sets_{sets}, any_(sets.grammar().symbols().size()), led_(any_.size()), rests_(sets.grammar().size()),
      ledRests_(rests_.size()) {
    findAny();
    for (const Rule& rule : sets.grammar().rules()) {
        const std::size_t first = sets.indexOf(DottedRule::at(sets.grammar().indexOf(rule)));
        for (std::size_t dot = rule.body.size(); dot-- > 0;)
            rests_[first + dot] = sumOfLengths(of(rule.body[dot]), rests_[first + dot + 1]);
    }
    findLed(leader);
    measureLedRests();
}

void ShortestYields::findAny() {
    const Grammar& grammar = sets_.grammar();
    for (const Symbol terminal : grammar.terminals())
        any_[terminal.index()].length = 1;
    std::vector<std::size_t> missing(grammar.rules().size());
    std::vector<Length> lengths(missing.size());
    SymbolMap<std::vector<std::size_t>> users{grammar.symbols()};
    YieldQueue queue;
    for (std::size_t rule = 0; rule < missing.size(); ++rule) {
        for (const Symbol symbol : grammar.rules()[rule].body) {
            if (symbol.isVariable())
                users[symbol].push_back(rule);
            missing[rule] += symbol.isVariable() ? 1 : 0;
            lengths[rule] += symbol.isVariable() ? 0 : 1;
        }
        if (missing[rule] == 0)
            queue.emplace(lengths[rule], DottedRule::at(rule));
    }
    while (!queue.empty()) {
        const auto [length, by] = queue.top();
        queue.pop();
        const Symbol head = sets_.ruleOf(by).head;
        if (of(head) != noYield)
            continue;
        any_[head.index()] = {length, by};
        for (const std::size_t rule : users[head]) {
            lengths[rule] = sumOfLengths(lengths[rule], length);
            if (--missing[rule] == 0)
                queue.emplace(lengths[rule], DottedRule::at(rule));
        }
    }
}

void ShortestYields::findLed(Lookahead leader) {
    const std::optional<Symbol> terminal = sets_.terminalOf(leader);
    if (!terminal)
        return;
    const Grammar& grammar = sets_.grammar();
    SymbolMap<std::vector<DottedRule>> corners{grammar.symbols()};
    for (const Rule& rule : grammar.rules())
        for (std::size_t dot = 0; dot < rule.body.size() && (dot == 0 || of(rule.body[dot - 1]) == 0); ++dot)
            corners[rule.body[dot]].push_back(DottedRule::at(grammar.indexOf(rule), dot));

    YieldQueue queue;
    const auto settle = [&](Symbol symbol, Best best) {
        led_[symbol.index()] = best;
        for (const DottedRule corner : corners[symbol])
            queue.emplace(sumOfLengths(best.length, ofRest(corner.advanced(), false)), corner);
    };
    settle(*terminal, {1});
    while (!queue.empty() && queue.top().first != noYield) {
        const auto [length, by] = queue.top();
        queue.pop();
        if (const Symbol head = sets_.ruleOf(by).head; led_[head.index()].length == noYield)
            settle(head, {length, by});
    }
}

void ShortestYields::measureLedRests() {
    for (const Rule& rule : sets_.grammar().rules()) {
        for (std::size_t dot = rule.body.size(); dot-- > 0;) {
            const DottedRule item = DottedRule::at(sets_.grammar().indexOf(rule), dot);
            const std::size_t index = sets_.indexOf(item);
            const Best here{sumOfLengths(led_[rule.body[dot].index()].length, rests_[index + 1]), item};
            const bool isLaterBetter = of(rule.body[dot]) == 0 && ledRests_[index + 1].length < here.length;
            ledRests_[index] = isLaterBetter ? ledRests_[index + 1] : here;
        }
    }
}

void ShortestYields::append(Symbols& word, Symbol symbol) const {
    for (Symbols waiting{symbol}; !waiting.empty();) {
        const Symbol next = waiting.back();
        waiting.pop_back();
        if (next.isTerminal()) {
            word.push_back(next);
        } else if (of(next) > 0) {
            const Symbols& body = sets_.ruleOf(any_[next.index()].by).body;
            std::ranges::reverse_copy(body, std::back_inserter(waiting));
        }
    }
}

void ShortestYields::appendRest(Symbols& word, DottedRule item, bool isLed) const {
    std::vector<DottedRule> rests{item};
    if (isLed) {
        rests.clear();
        DottedRule corner = ledRests_[sets_.indexOf(item)].by;
        for (; sets_.afterDot(corner)->isVariable(); corner = led_[sets_.afterDot(corner)->index()].by)
            rests.push_back(corner.advanced());
        rests.push_back(corner);
    }
    for (const DottedRule rest : rests | std::views::reverse)
        for (const Symbol symbol : SymbolSpan{sets_.ruleOf(rest).body}.subspan(rest.dot))
            append(word, symbol);
}

} // namespace gramstep::tables
