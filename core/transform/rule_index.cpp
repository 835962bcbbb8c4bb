#include "core/transform/rule_index.h"

#include <algorithm>

namespace gramstep {

static_assert(HashIndex::none == noRule);

RuleId RuleIndex::find(const Rule& rule) {
    constexpr std::size_t longestSearch = 8;
    if (!hashedHeads_.contains(rule.head)) {
        RuleId newest = noRule;
        RuleId id = trace_.firstRecordOf(rule.head);
        for (std::size_t seen = 0; id != noRule && seen < longestSearch; id = trace_.record(id).next, ++seen)
            if (trace_.rule(id).body == rule.body && (newest == noRule || id > newest))
                newest = id;
        if (id == noRule)
            return newest;
        hashedHeads_.insert(rule.head);
        for (id = trace_.firstRecordOf(rule.head); id != noRule; id = trace_.record(id).next)
            if (id < unhashed_)
                hash(id);
    }
    for (; unhashed_ < trace_.recordCount(); ++unhashed_)
        if (hashedHeads_.contains(trace_.rule(unhashed_).head))
            hash(unhashed_);
    return byContent_.find(RuleHash{}(rule), [&](RuleId id) { return trace_.rule(id) == rule; });
}

void RuleIndex::hash(RuleId id) {
    const Rule& rule = trace_.rule(id);
    RuleId& newest =
        byContent_.findOrAdd(RuleHash{}(rule), id, [&](RuleId other) { return trace_.rule(other) == rule; });
    newest = std::max(newest, id);
}

const RuleIds& RuleIndex::mentioning(Symbol symbol) {
    for (; unscanned_ < trace_.recordCount(); ++unscanned_)
        for (const Symbol mentioned : trace_.rule(unscanned_).body)
            if (RuleIds& rules = mentions_[mentioned]; rules.empty() || rules.back() != unscanned_)
                rules.push_back(unscanned_);
    return mentions_[symbol];
}

} // namespace gramstep
