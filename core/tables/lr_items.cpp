#include "core/tables/lr_items.h"

#include "core/analysis/sets.h"
#include "core/grammar/new_names.h"

namespace gramstep::tables {

Grammar augmented(const Grammar& grammar) {
    SymbolTable table = grammar.symbols();
    const Symbol start = newVariable(table, grammar.name(grammar.start()) + '\'');
    const Grammar useful = withoutUselessRules(grammar);
    std::vector<Rule> rules{{start, {grammar.start()}}};
    rules.insert(rules.end(), useful.rules().begin(), useful.rules().end());
    return {std::move(table), start, std::move(rules)};
}

void Closure::predictFrom(DottedRule item, const LookaheadSet& inherited) {
    ++visits_;
    const std::optional<Symbol> next = sets_.afterDot(item);
    if (!next || next->isTerminal())
        return;
    std::uint32_t& slot = slots_[*next];
    bool hasGrown = slot == 0;
    if (hasGrown) {
        predicted_.push_back({*next});
        slot = static_cast<std::uint32_t>(predicted_.size());
    }
    Predicted& target = predicted_[slot - 1];
    if (!inherited.empty()) {
        hasGrown = target.lookaheads.insert(sets_.firstOfRest(item.advanced())) || hasGrown;
        if (sets_.isRestNullable(item.advanced()))
            hasGrown = target.lookaheads.insert(inherited) || hasGrown;
    }
    if (hasGrown && !std::exchange(target.isWaiting, true))
        waiting_.push_back(slot - 1);
}

ItemSet Closure::of(const ItemSet& kernel) {
    const Grammar& grammar = sets_.grammar();
    visits_ = 0;
    for (const LrItem& item : kernel)
        predictFrom(item.core, item.lookaheads);
    for (std::size_t next = 0; next < waiting_.size();) {
        const std::uint32_t slot = waiting_[next++];
        predicted_[slot].isWaiting = false;
        // A copy, since the list grows meanwhile.
        const Predicted from = predicted_[slot];
        for (const Rule& rule : grammar.rulesOf(from.variable))
            predictFrom(DottedRule::at(grammar.indexOf(rule)), from.lookaheads);
    }

    ItemSet items = kernel;
    for (const Predicted& each : predicted_) {
        slots_[each.variable] = 0;
        for (const Rule& rule : grammar.rulesOf(each.variable))
            items.push_back({DottedRule::at(grammar.indexOf(rule)), each.lookaheads});
    }
    predicted_.clear();
    waiting_.clear();
    return items;
}

} // namespace gramstep::tables
