#include "core/tables/classes.h"

#include "core/tables/work.h"

namespace gramstep::tables {

std::vector<ClassVerdict> classesOf(const Grammar& grammar, const std::stop_token& stop) {
    using enum TableKind;
    std::shared_ptr<const ParseTable> table;
    const auto holds = [&](TableKind kind) {
        Budget budget{work::classifying, stop};
        table = buildTable(kind, grammar, budget);
        return table ? std::optional{table->conflicts().empty()} : std::nullopt;
    };
    const std::optional<bool> ll1 = holds(Ll1);
    // SLR(1) is the smallest of the LR tables. Where it is too large, all are.
    const std::optional<bool> slr1 = holds(Slr1);
    const std::optional<bool> lr0 = slr1 == true ? holds(Lr0) : slr1;
    const std::optional<bool> lalr1 = slr1 == false ? holds(Lalr1) : slr1;
    // Merging states never makes a shift/reduce conflict, so LR(1) has it too.
    const auto shifts = [&](Cell cell) { return table->actions(cell).front().kind == Action::Kind::Shift; };
    const std::optional<bool> lr1 =
        lalr1 == false && std::ranges::none_of(table->conflicts(), shifts) ? holds(Lr1) : lalr1;
    return {{Ll1, ll1}, {Lr0, lr0}, {Slr1, slr1}, {Lalr1, lalr1}, {Lr1, lr1}};
}

} // namespace gramstep::tables
