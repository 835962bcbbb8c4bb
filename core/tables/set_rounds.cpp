#include "core/tables/set_rounds.h"

#include <map>

namespace gramstep::tables {

std::optional<SetRounds> SetRounds::of(const Grammar& grammar, Budget& budget) {
    auto sets = FirstFollow::of(grammar, budget);
    if (!sets || !budget.spend(grammar.size() * 2 * sets->setWork()))
        return {};
    SetRounds rounds{std::move(*sets)};
    rounds.nullable_ = gramstep::nullableRounds(grammar);
    if (!rounds.findFirst(budget) || !rounds.findFollow(budget))
        return {};
    return rounds;
}

std::optional<std::size_t> SetRounds::stepThatAdds(SetKind kind, Symbol variable, Lookahead member) const {
    for (const std::size_t at : stepsOf(kind, variable))
        if (steps(kind)[at].members.contains(member))
            return at;
    return {};
}

bool SetRounds::iterate(History& history, std::vector<SetStep> offered,
                        const SymbolMap<std::vector<SetStep>>& readers, Budget& budget) const {
    SymbolMap<LookaheadSet> known;
    for (std::size_t round = 1; !offered.empty(); ++round) {
        std::map<Symbol, LookaheadSet> gained;
        for (SetStep& step : offered) {
            step.round = round;
            step.members = std::move(step.members) - known[step.variable];
            if (!known[step.variable].insert(step.members))
                continue;
            gained[step.variable].insert(step.members);
            history.byVariable[step.variable].push_back(history.steps.size());
            history.steps.push_back(std::move(step));
        }
        offered.clear();
        for (const auto& [variable, members] : gained) {
            if (!budget.spend(readers[variable].size() * 3 * sets_.setWork()))
                return false;
            for (const SetStep& reader : readers[variable])
                offered.emplace_back(reader).members = members;
        }
        std::ranges::sort(offered, {}, &SetStep::place);
    }
    return true;
}

bool SetRounds::findFirst(Budget& budget) {
    const Grammar& grammar = sets_.grammar();
    std::vector<SetStep> offered;
    SymbolMap<std::vector<SetStep>> readers;
    for (const Rule& rule : grammar.rules()) {
        for (std::size_t dot = 0; dot < rule.body.size(); ++dot) {
            const Symbol symbol = rule.body[dot];
            const SetStep step{SetStep::Reason::Begins, rule.head,
                               DottedRule::at(grammar.indexOf(rule), dot)};
            if (symbol.isTerminal())
                offered.emplace_back(step).members = sets_.first(symbol);
            else
                readers[symbol].push_back(step);
            if (!sets_.isNullable(symbol))
                break;
        }
    }
    return iterate(first_, std::move(offered), readers, budget);
}

bool SetRounds::findFollow(Budget& budget) {
    const Grammar& grammar = sets_.grammar();
    const SymbolSet reachable = reachableVariables(grammar);
    std::vector<SetStep> offered{
        {SetStep::Reason::Start, grammar.start(), {}, 1, LookaheadSet{sets_.endMarker()}}};
    SymbolMap<std::vector<SetStep>> readers;
    for (const Rule& rule : grammar.rules()) {
        for (std::size_t dot = 0; dot < rule.body.size() && reachable.contains(rule.head); ++dot) {
            if (rule.body[dot].isTerminal())
                continue;
            const DottedRule place = DottedRule::at(grammar.indexOf(rule), dot);
            offered.push_back({SetStep::Reason::StandsBefore, rule.body[dot], place, 1,
                               sets_.firstOfRest(place.advanced())});
            if (sets_.isRestNullable(place.advanced()))
                readers[rule.head].push_back({SetStep::Reason::Ends, rule.body[dot], place});
        }
    }
    return iterate(follow_, std::move(offered), readers, budget);
}

} // namespace gramstep::tables
