#include "core/tables/parse_table.h"

#include "core/tables/ll1_table.h"
#include "core/tables/lr_table.h"

namespace gramstep::tables {

std::string_view idOf(TableKind kind) {
    constexpr std::array<std::string_view, allTableKinds.size()> ids{"ll1", "lr0", "slr1", "lalr1", "lr1"};
    return ids.at(static_cast<std::size_t>(kind));
}

std::optional<TableKind> findTableKind(std::string_view id) {
    for (const TableKind kind : allTableKinds)
        if (idOf(kind) == id)
            return kind;
    return {};
}

bool ParseTable::addRow(std::uint32_t row, const std::vector<const LookaheadSet*>& entries, Budget& budget) {
    // An entry is one bit here, but whoever writes the table out needs some words for it.
    constexpr std::uint64_t entryWork = 10;
    LookaheadSet filled;
    LookaheadSet clashing;
    for (const LookaheadSet* columns : entries) {
        if (!budget.spend(sets_.setWork() + entryWork * columns->size()))
            return false;
        clashing.insert(filled & *columns);
        filled.insert(*columns);
    }
    for (const Lookahead lookahead : clashing.members())
        conflicts_.push_back({row, lookahead});
    return true;
}

std::uint32_t ParseTable::ruleAt(const parsing::ParseTree& tree, std::size_t node) const {
    const std::span<const Rule> rules = grammar().rulesOf(tree[node].symbol);
    return static_cast<std::uint32_t>(grammar().indexOf(*std::ranges::find(rules, tree.rule(node))));
}

std::shared_ptr<const ParseTable> buildTable(TableKind kind, const Grammar& grammar, Budget& budget) {
    if (kind == TableKind::Ll1)
        return Ll1Table::build(grammar, budget);
    return LrTable::build(kind, grammar, budget);
}

} // namespace gramstep::tables
