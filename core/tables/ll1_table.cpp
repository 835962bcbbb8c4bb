#include "core/tables/ll1_table.h"

namespace gramstep::tables {

std::shared_ptr<const Ll1Table> Ll1Table::build(const Grammar& grammar, Budget& budget) {
    auto found = FirstFollow::of(grammar, budget);
    if (!found)
        return {};
    const std::shared_ptr<Ll1Table> table{new Ll1Table{std::move(*found)}};
    const FirstFollow& sets = table->sets();
    table->columns_.resize(grammar.rules().size());
    for (std::uint32_t row = 0; row < table->rowCount(); ++row) {
        const Symbol variable = table->variableOf(row);
        table->rows_[variable] = row;
        std::vector<const LookaheadSet*> entries;
        for (const Rule& rule : grammar.rulesOf(variable)) {
            const DottedRule whole = DottedRule::at(grammar.indexOf(rule));
            LookaheadSet& columns = table->columns_[whole.rule];
            columns = sets.firstOfRest(whole);
            if (sets.isRestNullable(whole))
                columns.insert(sets.follow(variable));
            entries.push_back(&columns);
        }
        if (!table->addRow(row, entries, budget))
            return {};
    }
    return table;
}

LookaheadSet Ll1Table::filledColumns(std::uint32_t row) const {
    LookaheadSet filled;
    for (const Rule& rule : grammar().rulesOf(variableOf(row)))
        filled.insert(columns_[grammar().indexOf(rule)]);
    return filled;
}

std::vector<Action> Ll1Table::actions(Cell cell) const {
    std::vector<Action> found;
    for (const Rule& rule : grammar().rulesOf(variableOf(cell.row)))
        if (const std::size_t at = grammar().indexOf(rule); columns_[at].contains(cell.lookahead))
            found.push_back({Action::Kind::Expand, static_cast<std::uint32_t>(at)});
    return found;
}

} // namespace gramstep::tables
