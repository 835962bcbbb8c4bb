#include "core/transform/rule_index.h"

#include <algorithm>
#include <utility>

namespace gramstep {

static_assert(HashIndex::none == noRule);

RuleId RuleIndex::find(const Rule& rule) const {
    return byContent_.find(RuleHash{}(rule), [&](RuleId id) { return trace_.rule(id) == rule; });
}

void RuleIndex::add(RuleId id) {
    const Rule& rule = trace_.rule(id);
    byContent_.set(RuleHash{}(rule), id, [&](RuleId other) { return trace_.rule(other) == rule; });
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
