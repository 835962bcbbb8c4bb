#include "core/transform/trace.h"

#include "core/grammar/ranges.h"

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
    const auto asProduction = [&](RuleId id) { return Production{{rule(id).head}, rule(id).body}; };
    return {symbols_, startAfter(stepCount()), mapped(rulesAfter(stepCount()), asProduction)};
}

Grammar Trace::grammarOf(Symbol start, const RuleIds& ids) const {
    return {symbols_, start, mapped(ids, std::bind_front(&Trace::rule, this)), Grammar::Grouped{}};
}

Symbols setAfter(const Trace& trace, std::size_t number) {
    const auto& last = std::get<reason::SetRound>(trace.step(number).reason);
    Symbols members = last.set == reason::Set::Reachable ? Symbols{trace.startAfter(number)} : Symbols{};
    for (std::size_t each = number + 1 - last.round; each <= number; ++each)
        std::ranges::copy(std::get<reason::SetRound>(trace.step(each).reason).joined,
                          std::back_inserter(members));
    return members;
}

} // namespace gramstep
