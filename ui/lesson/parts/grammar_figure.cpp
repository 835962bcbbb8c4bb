#include "ui/lesson/parts/grammar_figure.h"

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
        GrammarFigure::Row row{.head = {notation.string(grammar.productions[group.front()].left)}};
        const auto marked = positionsWhere(group.size(), [&](std::size_t at) { return isMarked(group[at]); });
        showFolded(
            group.size(), marked, detail.alternatives,
            [&](std::size_t at) {
                row.alternatives.push_back(style ? style(group[at]) : Item{});
                row.alternatives.back().text = notation.string(grammar.productions[group[at]].right);
            },
            [&](std::size_t length) { row.alternatives.push_back(foldedItems(length)); });
        return row;
    };

    const auto groups = groupByLeftSide(grammar);
    const auto marked = positionsWhere(
        groups.size(), [&](std::size_t at) { return std::ranges::any_of(groups[at], isMarked); });
    GrammarFigure::Panel panel{.title = std::move(title)};
    showFolded(
        groups.size(), marked, detail.rows, [&](std::size_t at) { panel.rows.push_back(rowOf(groups[at])); },
        [&](std::size_t length) { panel.rows.push_back(foldedRows(length)); });
    if (groups.empty())
        panel.rows.push_back({.note = Tr::tr("No rules")});
    return {{std::move(panel)}};
}

GrammarFigure grammarFigure(const Grammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style) {
    return grammarFigure(asPhraseGrammar(grammar), std::move(title), detail, style);
}

Text rowText(const GrammarFigure::Row& row) {
    std::vector<Text> bodies;
    std::ranges::transform(row.alternatives, std::back_inserter(bodies), &Item::text);
    return bodies.empty() ? row.note : row.head.text + Notation::arrow() + joined(bodies, Notation::bar());
}

} // namespace gramstep
