#include "core/tables/merge_conflicts.h"

#include <set>

namespace gramstep::tables {

LaneTracer::LaneTracer(const LrTable& table)
    : table_{table}, predecessors_(table.states().size()), closure_{table.sets()} {
    for (StateId state = 0; state < table.states().size(); ++state)
        for (const Transition& transition : table.states()[state].transitions)
            predecessors_[transition.target].push_back(state);
}

std::vector<LaneTracer::Lanes> LaneTracer::stepBack(const Lanes& lanes, Lookahead lookahead, Budget& budget) {
    const FirstFollow& sets = table_.sets();
    auto [state, items] = lanes;
    std::vector<Lanes> earlier;
    const auto predicted =
        std::ranges::find_if(items, [](const auto& item) { return item && item->dot == 0; });
    if (predicted == items.end()) {
        for (std::optional<DottedRule>& item : items)
            if (item)
                --item->dot;
        for (const StateId predecessor : predecessors_[state])
            earlier.emplace_back(predecessor, items);
        return earlier;
    }

    const Symbol head = sets.ruleOf(**predicted).head;
    const auto goOnWith = [&, here = state, &both = items](std::optional<DottedRule> item) {
        *predicted = item;
        earlier.emplace_back(here, both);
    };
    if (head == sets.grammar().start() && lookahead == sets.endMarker())
        goOnWith({});
    const ItemSet parents = closure_.of(table_.states()[state].kernel);
    if (!budget.spend(closure_.visits() * sets.setWork()))
        return earlier;
    for (const LrItem& parent : parents) {
        if (sets.afterDot(parent.core) != head)
            continue;
        if (sets.firstOfRest(parent.core.advanced()).contains(lookahead))
            goOnWith({});
        else if (sets.isRestNullable(parent.core.advanced()))
            goOnWith(parent.core);
    }
    return earlier;
}

std::optional<bool> LaneTracer::shareLookahead(Cell cell, std::uint32_t firstRule, std::uint32_t secondRule,
                                               Budget& budget) {
    constexpr std::uint64_t laneWork = 16;
    const auto complete = [&](std::uint32_t rule) {
        return DottedRule::at(rule, table_.grammar().rules()[rule].body.size());
    };
    std::vector<Lanes> waiting{Lanes{cell.row, {complete(firstRule), complete(secondRule)}}};
    std::set<Lanes> seen;
    while (!waiting.empty()) {
        const Lanes lanes = waiting.back();
        waiting.pop_back();
        if (!lanes.second[0] && !lanes.second[1])
            return true;
        for (const Lanes& earlier : stepBack(lanes, cell.lookahead, budget))
            if (budget.spend(laneWork) && seen.insert(earlier).second)
                waiting.push_back(earlier);
        if (budget.isSpent())
            return {};
    }
    return false;
}

} // namespace gramstep::tables
