#include "core/transform/trace.h"

namespace gramstep {

bool Trace::mayHaveRules(Symbol variable, std::size_t first, std::size_t last) const {
    const History& history = histories_[variable];
    return history.born <= last && first < history.died;
}

RuleIds Trace::rulesOf(Symbol variable, std::size_t first, std::size_t last) const {
    RuleIds rules;
    for (RuleId id = histories_[variable].first; id != noRule; id = records_[id].next)
        if (records_[id].born <= last && first < records_[id].died)
            rules.push_back(id);
    return rules;
}

RuleIds Trace::rulesAfter(std::size_t number) const {
    const Symbol start = startAfter(number);
    RuleIds rules = rulesOf(start, number, number);
    if (number > 0)
        rules.reserve(step(number).ruleCount);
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

PhraseGrammar Trace::resultForWriting() const {
    const RuleIds ids = rulesAfter(stepCount());
    PhraseGrammar grammar{symbols_, startAfter(stepCount()), {}};
    grammar.productions.reserve(ids.size());
    for (const RuleId id : ids)
        grammar.productions.push_back({{rule(id).head}, rule(id).body});
    return grammar;
}

Grammar Trace::grammarOf(Symbol start, const RuleIds& ids) const {
    std::vector<Rule> rules;
    rules.reserve(ids.size());
    for (const RuleId id : ids)
        rules.push_back(rule(id));
    return {symbols_, start, std::move(rules), Grammar::Grouped{}};
}

} // namespace gramstep
