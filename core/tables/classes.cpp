#include "core/tables/classes.h"

#include "core/tables/work.h"

namespace gramstep::tables {

std::vector<ClassVerdict> classesOf(const Grammar& grammar, const std::stop_token& stop) {
    std::vector<ClassVerdict> verdicts;
    std::optional<bool> implied;
    bool isTooLarge = false;
    for (const TableKind kind : allTableKinds) {
        Budget budget{work::classifying, stop};
        const auto table = implied || isTooLarge ? nullptr : buildTable(kind, grammar, budget);
        verdicts.push_back({kind, table ? std::optional{table->conflicts().empty()} : implied});
        // LR(0) fills more cells than the others, so its size says nothing of theirs.
        isTooLarge = !table && kind >= TableKind::Slr1;
        if (!table || kind == TableKind::Ll1)
            continue;
        // Merging states never makes a shift/reduce conflict, so LR(1) has it too.
        const auto shifts = [&](Cell cell) {
            return table->actions(cell).front().kind == Action::Kind::Shift;
        };
        if (table->conflicts().empty())
            implied = true;
        else if (kind == TableKind::Lalr1 && std::ranges::any_of(table->conflicts(), shifts))
            implied = false;
    }
    return verdicts;
}

} // namespace gramstep::tables
