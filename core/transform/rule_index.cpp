#include "core/transform/rule_index.h"

#include <algorithm>
#include <utility>

namespace gramstep {

std::uint32_t RuleIndex::hashOf(const Rule& rule) {
    return static_cast<std::uint32_t>((std::uint64_t{RuleHash{}(rule)} * 0x9E3779B97F4A7C15ULL) >> 32U);
}

std::size_t RuleIndex::slotOf(const Rule& rule, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    while (slots_[at].id != noRule && (slots_[at].hash != hash || trace_.rule(slots_[at].id) != rule))
        at = (at + 1) & mask;
    return at;
}

void RuleIndex::grow() {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size())))
        if (slot.id != noRule)
            slots_[slotOf(trace_.rule(slot.id), slot.hash)] = slot;
}

void RuleIndex::add(RuleId id) {
    const Rule& rule = trace_.rule(id);
    const std::uint32_t hash = hashOf(rule);
    if (std::exchange(slots_[slotOf(rule, hash)], {hash, id}).id == noRule && ++filled_ > slots_.size() / 2)
        grow();
    for (const Symbol symbol : rule.body) {
        std::uint32_t& last = lastMention_[symbol];
        if (mentions_[last].id != id)
            mentions_.push_back({id, std::exchange(last, static_cast<std::uint32_t>(mentions_.size()))});
    }
}

std::vector<RuleId> RuleIndex::mentioning(Symbol symbol) const {
    std::vector<RuleId> rules;
    for (std::uint32_t at = lastMention_[symbol]; at != 0; at = mentions_[at].earlier)
        rules.push_back(mentions_[at].id);
    std::ranges::reverse(rules);
    return rules;
}

} // namespace gramstep
