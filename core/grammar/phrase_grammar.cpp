#include "core/grammar/phrase_grammar.h"

#include <algorithm>

namespace gramstep {

std::optional<NotContextFree> findNotContextFree(const PhraseGrammar& grammar) {
    const auto other = std::ranges::find_if_not(grammar.productions, &Production::isContextFree);
    if (other == grammar.productions.end())
        return {};
    return NotContextFree{static_cast<std::size_t>(other - grammar.productions.begin())};
}

bool isContextFree(const PhraseGrammar& grammar) {
    return !findNotContextFree(grammar);
}

bool isStartOnSomeRightSide(const PhraseGrammar& grammar) {
    return std::ranges::any_of(grammar.productions, [&](const Production& production) {
        return std::ranges::find(production.right, grammar.start) != production.right.end();
    });
}

Result<Grammar, NotContextFree> asContextFree(const PhraseGrammar& grammar) {
    if (const auto fault = findNotContextFree(grammar))
        return *fault;
    std::vector<Rule> rules;
    rules.reserve(grammar.productions.size());
    for (const Production& production : grammar.productions)
        rules.push_back({production.left.front(), production.right});
    return Grammar{grammar.symbols, grammar.start, std::move(rules)};
}

PhraseGrammar asPhraseGrammar(const Grammar& grammar) {
    PhraseGrammar result{grammar.sharedSymbols(), grammar.start(), {}};
    result.productions.reserve(grammar.rules().size());
    for (const Rule& rule : grammar.rules())
        result.productions.push_back({{rule.head}, rule.body});
    return result;
}

} // namespace gramstep
