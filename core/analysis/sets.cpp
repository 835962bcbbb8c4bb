#include "core/analysis/sets.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

/// The variables with a body made of members only, and of terminals if `terminalsCount`.
Rounds growFromBodies(const Grammar& grammar, bool terminalsCount) {
    const auto& rules = grammar.rules();
    std::vector<std::size_t> missing(rules.size());
    // The rules that wait for each variable, as linked lists in one array. Position 0 ends them all.
    struct Waiting {
        std::uint32_t rule = 0;
        std::uint32_t next = 0;
    };
    std::vector<Waiting> waiting(1);
    SymbolMap<std::uint32_t> firstWaiting{grammar.symbols()};
    std::vector<std::size_t> ready;
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
        const Symbols& body = rules[rule].body;
        if (!terminalsCount && std::ranges::any_of(body, &Symbol::isTerminal))
            continue;
        for (const Symbol symbol : body) {
            if (symbol.isVariable()) {
                ++missing[rule];
                waiting.push_back({static_cast<std::uint32_t>(rule), firstWaiting[symbol]});
                firstWaiting[symbol] = static_cast<std::uint32_t>(waiting.size() - 1);
            }
        }
        if (missing[rule] == 0)
            ready.push_back(rule);
    }

    Rounds rounds;
    SymbolSet members;
    while (true) {
        std::ranges::sort(ready);
        std::vector<Finding> round;
        for (const std::size_t rule : std::exchange(ready, {})) {
            if (!members.insert(rules[rule].head))
                continue;
            round.push_back({rules[rule].head, rule});
            for (std::uint32_t at = firstWaiting[rules[rule].head]; at != 0; at = waiting[at].next)
                if (--missing[waiting[at].rule] == 0 && !members.contains(rules[waiting[at].rule].head))
                    ready.push_back(waiting[at].rule);
        }
        if (round.empty())
            return rounds;
        rounds.push_back(std::move(round));
    }
}

SymbolSet membersOf(const Rounds& rounds, SymbolSet members = {}) {
    for (const auto& round : rounds)
        for (const Finding& finding : round)
            members.insert(finding.variable);
    return members;
}

Grammar keepOnly(const Grammar& grammar, const SymbolSet& variables) {
    const auto isKept = [&](Symbol symbol) { return symbol.isTerminal() || variables.contains(symbol); };
    std::vector<Rule> rules;
    for (const Rule& rule : grammar.rules())
        if (isKept(rule.head) && std::ranges::all_of(rule.body, isKept))
            rules.push_back(rule);
    return {grammar.sharedSymbols(), grammar.start(), std::move(rules)};
}

} // namespace

Rounds nullableRounds(const Grammar& grammar) {
    return growFromBodies(grammar, false);
}

Rounds generatingRounds(const Grammar& grammar) {
    return growFromBodies(grammar, true);
}

Rounds reachableRounds(const Grammar& grammar) {
    Rounds rounds;
    SymbolSet members;
    members.insert(grammar.start());
    for (std::size_t next = 0;;) {
        std::vector<Finding> round;
        for (const std::size_t end = members.size(); next < end; ++next)
            for (const Rule& rule : grammar.rulesOf(members.members()[next]))
                for (const Symbol symbol : rule.body)
                    if (symbol.isVariable() && members.insert(symbol))
                        round.push_back({symbol, grammar.indexOf(rule)});
        if (round.empty())
            return rounds;
        rounds.push_back(std::move(round));
    }
}

SymbolSet nullableVariables(const Grammar& grammar) {
    return membersOf(nullableRounds(grammar));
}

SymbolSet generatingVariables(const Grammar& grammar) {
    return membersOf(generatingRounds(grammar));
}

SymbolSet reachableVariables(const Grammar& grammar) {
    SymbolSet start;
    start.insert(grammar.start());
    return membersOf(reachableRounds(grammar), start);
}

Grammar withoutUselessRules(const Grammar& grammar) {
    const Grammar generating = keepOnly(grammar, generatingVariables(grammar));
    return keepOnly(generating, reachableVariables(generating));
}

} // namespace gramstep
