#include "core/practice/repair/span_table.h"

#include <cassert>
#include <ranges>

namespace gramstep::practice {

SpanTable::SpanTable(const Grammar& grammar, SymbolSpan word, Budget& budget)
    : width_{word.size() + 1}, ends_(grammar.symbols().size() * width_) {
    assert(word.size() <= longestWord);
    // A step is far cheaper than the units of work that share the budget.
    constexpr std::uint64_t stepsInUnit = 4;
    for (std::size_t from = width_; from-- > 0;) {
        if (from < word.size())
            ends_[word[from].index() * width_ + from] = onlyAt(from + 1);
        // Only a body that begins with a variable reads the column that is being filled.
        for (bool isFirstPass = true, hasGrown = true; hasGrown; isFirstPass = false) {
            std::uint64_t steps = grammar.rules().size();
            hasGrown = false;
            for (const Rule& rule : std::views::reverse(grammar.rules())) {
                if (!isFirstPass && !rule.beginsWithVariable())
                    continue;
                Positions& known = ends_[rule.head.index() * width_ + from];
                const Positions found = endsOfBody(rule.body, from, steps);
                hasGrown = hasGrown || (found & ~known) != 0;
                known |= found;
            }
            if (!budget.spend(1 + steps / stepsInUnit))
                return;
        }
    }
}

Positions SpanTable::endsOfBody(const Symbols& body, std::size_t from, std::uint64_t& steps) const {
    Positions reached = onlyAt(from);
    for (const Symbol symbol : body) {
        forEachPosition(std::exchange(reached, 0), [&](std::size_t at) {
            reached |= ends(symbol, at);
            ++steps;
        });
        if (reached == 0)
            break;
    }
    return reached;
}

} // namespace gramstep::practice
