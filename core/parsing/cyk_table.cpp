#include "core/parsing/cyk_table.h"

#include "core/analysis/forms.h"
#include "core/grammar/ranges.h"
#include "core/parsing/parser.h"

#include <algorithm>
#include <cassert>

namespace gramstep::parsing {

std::optional<CykTable> CykTable::fill(Grammar grammar, Symbols word, Budget& budget) {
    assert(hasForm(grammar, Form::Cnf));
    auto chart = Parser{grammar}.chart(word, budget);
    if (!chart)
        return std::nullopt;
    return CykTable{std::move(grammar), std::move(word), std::move(*chart)};
}

CykCell CykTable::cellAt(std::size_t position) const {
    assert(position < cellCount());
    CykCell cell{position, 1};
    for (std::size_t width = word_.size(); cell.from >= width; --width) {
        cell.from -= width;
        ++cell.length;
    }
    return cell;
}

std::size_t CykTable::positionOf(CykCell cell) const {
    assert(cell.length > 0 && cell.from + cell.length <= word_.size());
    const std::size_t width = word_.size() + 1 - cell.length;
    return cellCount() - width * (width + 1) / 2 + cell.from;
}

bool CykTable::contains(CykCell cell, Symbol variable) const {
    return chart_.derives(variable, cell.from, cell.from + cell.length);
}

Symbols CykTable::variablesIn(CykCell cell) const {
    return filtered(grammar_.variables(), [&](Symbol variable) { return contains(cell, variable); });
}

std::vector<CykReason> CykTable::reasons(CykCell cell) const {
    std::vector<CykReason> reasons;
    for (const Symbol variable : variablesIn(cell)) {
        const ChartItem item =
            ChartItem::of(BinaryGrammar::partOf(variable), cell.from, cell.from + cell.length);
        for (const Backpointer& backpointer : chart_.backpointers(item)) {
            // The only backpointer of a terminal has no children, which makes its split 0.
            for (const Backpointer& split : chart_.backpointers(backpointer.items[0]))
                reasons.push_back({backpointer.rule, split.items[0].to - split.items[0].from});
        }
    }
    std::ranges::sort(reasons, {}, [](CykReason reason) { return std::pair{reason.split, reason.rule}; });
    return reasons;
}

} // namespace gramstep::parsing
