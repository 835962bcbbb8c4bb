#include "core/analysis/language.h"

#include "core/analysis/components.h"
#include "core/analysis/sets.h"

#include <algorithm>

namespace gramstep {

bool isLanguageEmpty(const Grammar& grammar) {
    return !generatingVariables(grammar).contains(grammar.start());
}

bool generatesEmptyWord(const Grammar& grammar) {
    return nullableVariables(grammar).contains(grammar.start());
}

// The language is infinite when a useful A derives αAβ and αβ yields at least one terminal.
bool isLanguageFinite(const Grammar& grammar) {
    const Grammar useful = withoutUselessRules(grammar);
    Successors mentions{useful.symbols()};
    for (const Rule& rule : useful.rules())
        std::ranges::copy_if(rule.body, std::back_inserter(mentions[rule.head]), &Symbol::isVariable);
    const Components components{useful.variables(), mentions};

    std::vector<bool> componentYields(components.all().size());
    const auto yieldsTerminal = [&](Symbol symbol) -> bool {
        return symbol.isTerminal() || componentYields[components.indexOf(symbol)];
    };
    for (const Symbols& component : components.all())
        for (const Symbol variable : component)
            for (const Rule& rule : useful.rulesOf(variable))
                if (std::ranges::any_of(rule.body, yieldsTerminal))
                    componentYields[components.indexOf(variable)] = true;

    return std::ranges::none_of(useful.rules(), [&](const Rule& rule) {
        const auto leadsBack = [&](Symbol symbol) { return components.isOnCycle(rule.head, symbol); };
        return std::ranges::any_of(rule.body, leadsBack) &&
               std::ranges::count_if(rule.body, yieldsTerminal) > 1;
    });
}

} // namespace gramstep
