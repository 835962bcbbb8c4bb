#include "ui/lesson/grammar_figure.h"

#include <algorithm>
#include <set>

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

std::vector<Stretch> fold(std::size_t count, const std::vector<std::size_t>& important, std::size_t most) {
    if (count <= most)
        return {{0, count, false}};
    std::set<std::size_t> shown;
    for (std::size_t at = 0; at < important.size() && shown.size() < most; ++at)
        shown.insert(important[at]);
    // Context is worth less than the room that it takes, so it only fills half.
    for (const std::size_t at : std::vector(shown.begin(), shown.end()))
        for (const std::size_t neighbour : {at - 1, at + 1})
            if (neighbour < count && shown.size() < most / 2)
                shown.insert(neighbour);
    for (std::size_t at = 0; important.empty() && at < most; ++at)
        shown.insert(at);

    std::vector<Stretch> stretches;
    std::size_t next = 0;
    const auto skipTo = [&](std::size_t end) {
        if (end > next)
            stretches.push_back({next, end - next, end - next > 1});
    };
    for (const std::size_t at : shown) {
        skipTo(at);
        stretches.push_back({at, 1, false});
        next = at + 1;
    }
    skipTo(count);
    return stretches;
}

Item foldedAlternatives(std::size_t count) {
    return {sentence(Tr::tr("… %1 more"), count), Mark::Faded};
}

GrammarFigure::Row foldedRows(std::size_t count) {
    return {.note = Tr::tr("… %n more variable(s)", nullptr, pluralCount(count))};
}

GrammarFigure grammarFigure(const PhraseGrammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style) {
    const Notation notation{grammar.symbols};
    const auto isMarked = [&](std::size_t production) {
        return style && style(production).mark != Mark::None;
    };
    const auto rowOf = [&](const std::vector<std::size_t>& group) {
        GrammarFigure::Row row{.head = {notation.string(grammar.productions[group.front()].left)}};
        const auto marked = positionsWhere(group.size(), [&](std::size_t at) { return isMarked(group[at]); });
        for (const Stretch& stretch : fold(group.size(), marked, detail.alternatives)) {
            if (stretch.isFolded)
                row.alternatives.push_back(foldedAlternatives(stretch.count));
            for (std::size_t at = stretch.first; !stretch.isFolded && at < stretch.first + stretch.count;
                 ++at) {
                row.alternatives.push_back(style ? style(group[at]) : Item{});
                row.alternatives.back().text = notation.string(grammar.productions[group[at]].right);
            }
        }
        return row;
    };

    const auto groups = groupByLeftSide(grammar);
    const auto marked = positionsWhere(
        groups.size(), [&](std::size_t at) { return std::ranges::any_of(groups[at], isMarked); });
    GrammarFigure::Panel panel{.title = std::move(title)};
    for (const Stretch& stretch : fold(groups.size(), marked, detail.rows)) {
        if (stretch.isFolded)
            panel.rows.push_back(foldedRows(stretch.count));
        for (std::size_t at = stretch.first; !stretch.isFolded && at < stretch.first + stretch.count; ++at)
            panel.rows.push_back(rowOf(groups[at]));
    }
    if (groups.empty())
        panel.rows.push_back({.note = Tr::tr("No rules")});
    return {{std::move(panel)}};
}

GrammarFigure grammarFigure(const Grammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style) {
    return grammarFigure(asPhraseGrammar(grammar), std::move(title), detail, style);
}

} // namespace gramstep
