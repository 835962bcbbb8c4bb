#include "core/tables/ll1_table.h"

namespace gramstep::tables {

std::shared_ptr<const Ll1Table> Ll1Table::build(const Grammar& grammar, Budget& budget) {
    auto found = FirstFollow::of(grammar, budget);
    if (!found)
        return {};
    const std::shared_ptr<Ll1Table> table{new Ll1Table{std::move(*found)}};
    const FirstFollow& sets = table->sets();
    for (std::uint32_t row = 0; row < table->rowCount(); ++row)
        table->rows_[table->variableOf(row)] = row;
    for (const Rule& rule : grammar.rules()) {
        const DottedRule whole = DottedRule::at(grammar.indexOf(rule));
        LookaheadSet& columns = table->columns_.emplace_back(sets.firstOfRest(whole));
        if (sets.isRestNullable(whole))
            columns.insert(sets.follow(rule.head));
    }
    return table->findConflicts(budget) ? table : nullptr;
}

std::vector<Entry> Ll1Table::entries(std::uint32_t row) const {
    std::vector<Entry> found;
    for (const Rule& rule : grammar().rulesOf(variableOf(row)))
        if (const std::size_t at = grammar().indexOf(rule); !columns_[at].empty())
            found.push_back({{Action::Kind::Expand, static_cast<std::uint32_t>(at)}, columns_[at]});
    return found;
}

std::vector<Action> Ll1Table::actions(Cell cell) const {
    std::vector<Action> found;
    for (const Rule& rule : grammar().rulesOf(variableOf(cell.row)))
        if (const std::size_t at = grammar().indexOf(rule); columns_[at].contains(cell.lookahead))
            found.push_back({Action::Kind::Expand, static_cast<std::uint32_t>(at)});
    return found;
}

} // namespace gramstep::tables
