#include "core/grammar/phrase_grammar.h"

#include "core/grammar/ranges.h"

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
    const auto asRule = [](const Production& each) { return Rule{each.left.front(), each.right}; };
    return Grammar{grammar.symbols, grammar.start, mapped(grammar.productions, asRule)};
}

PhraseGrammar asPhraseGrammar(const Grammar& grammar) {
    const auto asProduction = [](const Rule& rule) { return Production{{rule.head}, rule.body}; };
    return {grammar.sharedSymbols(), grammar.start(), mapped(grammar.rules(), asProduction)};
}

} // namespace gramstep
