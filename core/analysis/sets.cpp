#include "core/analysis/sets.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

/// Collects the rounds of a fixed point, if there is somewhere to put them.
void note(Rounds* rounds, std::size_t round, Finding finding) {
    if (rounds == nullptr)
        return;
    rounds->resize(round + 1);
    rounds->back().push_back(finding);
}

/// The least set that has each variable with a body of members only, and of terminals if `allowsTerminals`.
///
/// A rule waits for one symbol at a time, the first of its body that is no member yet, as with the watched
/// literals of a SAT solver.
SymbolSet closureOverBodies(const Grammar& grammar, bool allowsTerminals, Rounds* rounds = nullptr) {
    constexpr std::uint32_t none = UINT32_MAX;
    struct Watch {
        std::uint32_t position = 0;
        /// The next rule that waits for the same symbol.
        std::uint32_t next = none;
    };
    struct Watchers {
        std::uint32_t first = none;
    };
    const std::vector<Rule>& rules = grammar.rules();
    std::vector<Watch> watches(rules.size());
    SymbolMap<Watchers> watchers{grammar.symbols()};
    SymbolSet members{grammar.symbols()};
    std::vector<std::uint32_t> ready;
    const auto advance = [&](std::uint32_t rule) {
        if (members.contains(rules[rule].head))
            return;
        const SymbolSpan body = rules[rule].body;
        for (Watch& watch = watches[rule]; watch.position < body.size(); ++watch.position) {
            const Symbol symbol = body[watch.position];
            if (symbol.isTerminal() ? !allowsTerminals : !members.contains(symbol)) {
                watch.next = std::exchange(watchers[symbol].first, rule);
                return;
            }
        }
        ready.push_back(rule);
    };
    for (std::uint32_t rule = 0; rule < rules.size(); ++rule)
        advance(rule);

    std::vector<std::uint32_t> current;
    for (std::size_t round = 0; !ready.empty(); ++round) {
        current.swap(ready);
        ready.clear();
        if (round > 0 && current.size() > 1)
            std::ranges::sort(current);
        for (const std::uint32_t rule : current) {
            if (!members.insert(rules[rule].head))
                continue;
            note(rounds, round, {rules[rule].head, rule});
            for (std::uint32_t waiting = watchers[rules[rule].head].first; waiting != none;)
                advance(std::exchange(waiting, watches[waiting].next));
        }
    }
    return members;
}

/// Breadth-first search.
SymbolSet searchFromStart(const Grammar& grammar, Rounds* rounds = nullptr) {
    SymbolSet members{grammar.symbols()};
    members.insert(grammar.start());
    for (std::size_t round = 0, next = 0; next < members.size(); ++round)
        for (const std::size_t end = members.size(); next < end; ++next)
            for (const Rule& rule : grammar.rulesOf(members.members()[next]))
                for (const Symbol symbol : rule.body)
                    if (symbol.isVariable() && members.insert(symbol))
                        note(rounds, round, {symbol, grammar.indexOf(rule)});
    return members;
}

Grammar keepOnly(const Grammar& grammar, const SymbolSet& variables) {
    if (variables.size() == grammar.variables().size())
        return grammar;
    const auto isKept = [&](Symbol symbol) { return symbol.isTerminal() || variables.contains(symbol); };
    std::vector<Rule> rules = filtered(grammar.rules(), [&](const Rule& rule) {
        return isKept(rule.head) && std::ranges::all_of(rule.body, isKept);
    });
    return {grammar.sharedSymbols(), grammar.start(), std::move(rules), Grammar::Grouped{}};
}

} // namespace

Rounds nullableRounds(const Grammar& grammar) {
    Rounds rounds;
    closureOverBodies(grammar, false, &rounds);
    return rounds;
}

Rounds generatingRounds(const Grammar& grammar) {
    Rounds rounds;
    closureOverBodies(grammar, true, &rounds);
    return rounds;
}

Rounds reachableRounds(const Grammar& grammar) {
    Rounds rounds;
    searchFromStart(grammar, &rounds);
    return rounds;
}

SymbolSet nullableVariables(const Grammar& grammar) {
    return closureOverBodies(grammar, false);
}

SymbolSet generatingVariables(const Grammar& grammar) {
    return closureOverBodies(grammar, true);
}

SymbolSet reachableVariables(const Grammar& grammar) {
    return searchFromStart(grammar);
}

bool isReduced(const Grammar& grammar) {
    const std::size_t all = grammar.variables().size();
    return grammar.rules().empty() ||
           (reachableVariables(grammar).size() == all && generatingVariables(grammar).size() == all);
}

Grammar withoutUselessRules(const Grammar& grammar) {
    const Grammar generating = keepOnly(grammar, generatingVariables(grammar));
    return keepOnly(generating, reachableVariables(generating));
}

} // namespace gramstep
