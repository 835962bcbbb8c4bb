#include "core/tables/lr_table.h"

#include "core/tables/lalr1_lookaheads.h"

namespace gramstep::tables {

std::shared_ptr<const LrTable> LrTable::build(TableKind kind, const Grammar& grammar, Budget& budget) {
    assert(kind != TableKind::Ll1);
    auto sets = FirstFollow::of(augmented(grammar), budget);
    if (!sets)
        return {};
    auto states = canonicalCollection(*sets, kind == TableKind::Lr1 ? ItemKind::Lr1 : ItemKind::Lr0, budget);
    if (!states || (kind == TableKind::Lalr1 && !addLalr1Lookaheads(*states, *sets, budget)))
        return {};
    const std::shared_ptr<LrTable> table{new LrTable{kind, std::move(*sets), std::move(*states)}};
    return table->fill(budget) ? table : nullptr;
}

bool LrTable::fill(Budget& budget) {
    LookaheadSet everything;
    for (Lookahead column = 0; column <= sets().endMarker(); ++column)
        everything.insert(column);
    for (StateId state = 0; state < states_.size(); ++state) {
        const LookaheadSet shifted = shiftedColumns(state);
        std::vector<const LookaheadSet*> entries{&shifted};
        if (!budget.spend(states_[state].reductions.size() * sets().setWork()))
            return false;
        for (Reduction& reduction : states_[state].reductions) {
            // Only the end marker follows S′.
            if (kind() == TableKind::Slr1 || reduction.rule == 0)
                reduction.lookaheads = sets().follow(grammar().rules()[reduction.rule].head);
            else if (kind() == TableKind::Lr0)
                reduction.lookaheads = everything;
            entries.push_back(&reduction.lookaheads);
        }
        if (!addRow(state, entries, budget))
            return false;
    }
    return true;
}

LookaheadSet LrTable::shiftedColumns(StateId state) const {
    LookaheadSet columns;
    for (const Transition& transition : states_[state].transitions)
        if (transition.symbol.isTerminal())
            columns.insert(sets().lookaheadOf(transition.symbol));
    return columns;
}

LookaheadSet LrTable::filledColumns(std::uint32_t row) const {
    LookaheadSet columns = shiftedColumns(row);
    for (const Reduction& reduction : states_[row].reductions)
        columns.insert(reduction.lookaheads);
    return columns;
}

std::vector<Action> LrTable::actions(Cell cell) const {
    std::vector<Action> found;
    if (const auto terminal = sets().terminalOf(cell.lookahead))
        if (const auto target = states_[cell.row].after(*terminal))
            found.push_back({.kind = Action::Kind::Shift, .state = *target});
    for (const Reduction& reduction : states_[cell.row].reductions)
        if (reduction.lookaheads.contains(cell.lookahead))
            found.push_back(
                {reduction.rule == 0 ? Action::Kind::Accept : Action::Kind::Reduce, reduction.rule});
    return found;
}

ItemSet LrTable::itemsBehind(Cell cell, const Action& action) const {
    ItemSet items = itemsOf(cell.row);
    std::erase_if(items, [&](const LrItem& item) {
        const std::optional<Symbol> next = sets().afterDot(item.core);
        return action.kind == Action::Kind::Shift ? next != sets().terminalOf(cell.lookahead)
                                                  : next || item.core.rule != action.rule;
    });
    return items;
}

} // namespace gramstep::tables
