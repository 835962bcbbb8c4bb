#include "core/transform/trace.h"

namespace gramstep {

bool Trace::mayHaveRules(Symbol variable, std::size_t first, std::size_t last) const {
    const History& history = histories_[variable];
    return history.born <= last && first < history.died;
}

std::vector<RuleId> Trace::rulesOf(Symbol variable, std::size_t first, std::size_t last) const {
    std::vector<RuleId> rules;
    for (RuleId id = histories_[variable].first; id != noRule; id = records_[id].next)
        if (records_[id].born <= last && first < records_[id].died)
            rules.push_back(id);
    return rules;
}

std::vector<RuleId> Trace::rulesAfter(std::size_t number) const {
    const Symbol start = startAfter(number);
    std::vector<RuleId> rules = rulesOf(start, number, number);
    for (const Symbol variable : variables_)
        for (RuleId id = histories_[variable].first; variable != start && id != noRule;
             id = records_[id].next)
            if (records_[id].isAliveAfter(number))
                rules.push_back(id);
    return rules;
}

Grammar Trace::grammarAfter(std::size_t number) const {
    return grammarOf(startAfter(number), rulesAfter(number));
}

Grammar Trace::grammarOf(Symbol start, const std::vector<RuleId>& ids) const {
    std::vector<Rule> rules;
    rules.reserve(ids.size());
    for (const RuleId id : ids)
        rules.push_back(rule(id));
    return {symbols_, start, std::move(rules), Grammar::Tidy{}};
}

} // namespace gramstep
