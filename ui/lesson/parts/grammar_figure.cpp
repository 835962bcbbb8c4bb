#include "ui/lesson/parts/grammar_figure.h"

#include "core/grammar/ranges.h"
#include "ui/lesson/parts/folding.h"

#include <algorithm>
#include <unordered_map>

namespace gramstep {
namespace {

/// The positions of the productions of each left side, the start variable's first.
std::vector<std::vector<std::size_t>> groupByLeftSide(const PhraseGrammar& grammar) {
    std::vector<std::vector<std::size_t>> groups(1);
    std::unordered_map<Symbols, std::size_t, SymbolsHash> groupOf{{{grammar.start}, 0}};
    for (std::size_t at = 0; at < grammar.productions.size(); ++at) {
        const auto [entry, isNew] = groupOf.try_emplace(grammar.productions[at].left, groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(at);
    }
    if (groups.front().empty())
        groups.erase(groups.begin());
    return groups;
}

template <typename Predicate>
std::vector<std::size_t> positionsWhere(std::size_t count, Predicate holds) {
    std::vector<std::size_t> positions;
    for (std::size_t at = 0; at < count; ++at)
        if (holds(at))
            positions.push_back(at);
    return positions;
}

} // namespace

GrammarFigure grammarFigure(const PhraseGrammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style) {
    const Notation notation{grammar.symbols};
    const auto isMarked = [&](std::size_t production) {
        return style && style(production).mark != Mark::None;
    };
    const auto rowOf = [&](const std::vector<std::size_t>& group) {
        const auto marked = positionsWhere(group.size(), [&](std::size_t at) { return isMarked(group[at]); });
        const auto alternative = [&](std::size_t at) {
            Item item = style ? style(group[at]) : Item{};
            item.text = notation.string(grammar.productions[group[at]].right);
            return item;
        };
        return GrammarFigure::Row{{notation.string(grammar.productions[group.front()].left)},
                                  folded(group.size(), marked, detail.alternatives, alternative)};
    };

    const auto groups = groupByLeftSide(grammar);
    const auto marked = positionsWhere(
        groups.size(), [&](std::size_t at) { return std::ranges::any_of(groups[at], isMarked); });
    auto rows = folded(groups.size(), marked, detail.rows, [&](std::size_t at) { return rowOf(groups[at]); });
    if (groups.empty())
        rows.push_back({.note = Tr::tr("No rules")});
    return {{{std::move(title), std::move(rows)}}};
}

GrammarFigure grammarFigure(const Grammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style) {
    return grammarFigure(asPhraseGrammar(grammar), std::move(title), detail, style);
}

Text rowText(const GrammarFigure::Row& row) {
    const auto bodies = mapped(row.alternatives, &Item::text);
    return bodies.empty() ? row.note : row.head.text + Notation::arrow() + joined(bodies, Notation::bar());
}

} // namespace gramstep
