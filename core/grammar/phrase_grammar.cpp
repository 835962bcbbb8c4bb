#include "core/grammar/phrase_grammar.h"

namespace gramstep {

Result<Grammar, NotContextFree> asContextFree(const PhraseGrammar& grammar) {
    std::vector<Rule> rules;
    rules.reserve(grammar.productions.size());
    for (const Production& production : grammar.productions) {
        if (!production.isContextFree())
            return NotContextFree{rules.size()};
        rules.push_back({production.left.front(), production.right});
    }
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
