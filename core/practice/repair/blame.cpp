#include "core/practice/repair/blame.h"

#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/practice/repair/span_table.h"

#include <algorithm>

namespace gramstep::practice {

std::optional<Blame> blameFor(const Comparison& difference, const Grammar& given, const Grammar& answer,
                              const Repair& repair) {
    const bool isMissing = difference.isInFirst;
    Symbols word = difference.word;
    if (word.size() > SpanTable::longestWord)
        return {};
    if (isMissing)
        for (Symbol& letter : word)
            letter = *repair.repaired.symbols().find(SymbolKind::Terminal, given.name(letter));
    Budget budget{work::listing};
    const Grammar own{repair.repaired.sharedSymbols(), answer.start(), answer.rules()};
    const SpanTable spans{own, word, budget};
    auto tree = parsing::Parser{isMissing ? repair.repaired : own}.tree(word, budget);
    if (!tree)
        return {};
    const std::vector<Change> changes = repair.edit.changes();
    // Backwards, so that a node comes before those above it.
    for (std::size_t node = tree->size(); node-- > 0;) {
        const parsing::ParseTree::Node& place = (*tree)[node];
        if (place.symbol.isTerminal() ||
            (isMissing && (spans.ends(place.symbol, place.from) & onlyAt(place.to)) != 0))
            continue;
        const auto change = std::ranges::find(changes, std::optional{tree->rule(node)},
                                              isMissing ? &Change::added : &Change::removed);
        if (change != changes.end())
            return Blame{*change, std::move(*tree), node};
    }
    return {};
}

} // namespace gramstep::practice
