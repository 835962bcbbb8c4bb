#include "tests/support/automata.h"

#include "core/automata/finite/nfa_construction.h"
#include "core/automata/finite/regular_form.h"
#include "tests/support/property.h"

#include <algorithm>

namespace gramstep::testing {

void forAllLinearGrammars(int count, const std::function<void(const Grammar&)>& check) {
    const auto checkBothSides = [&](const Grammar& any) {
        std::vector<Rule> rules = any.rules();
        for (Rule& rule : rules) {
            const auto variables = std::ranges::stable_partition(rule.body, &Symbol::isTerminal);
            if (!variables.empty())
                rule.body.erase(variables.begin() + 1, variables.end());
        }
        check({any.sharedSymbols(), any.start(), rules});
        for (Rule& rule : rules)
            std::ranges::reverse(rule.body);
        check({any.sharedSymbols(), any.start(), rules});
    };
    forAllGrammars(count, checkBothSides, {.rules = 10, .bodyLength = 3});
}

Language naiveLanguage(const automata::Automaton& automaton, std::size_t maxLength) {
    std::vector<std::pair<automata::StateId, NamedWord>> open{{automaton.start, {}}};
    std::set<std::pair<automata::StateId, NamedWord>> seen;
    Language words;
    while (!open.empty()) {
        const auto [state, word] = open.back();
        open.pop_back();
        if (word.size() > maxLength || !seen.emplace(state, word).second)
            continue;
        if (automaton.states[state].isAccepting)
            words.insert(word);
        for (const automata::Automaton::Move& move : automaton.moves) {
            if (move.from != state)
                continue;
            open.emplace_back(move.to, word);
            for (const Symbol terminal : move.label)
                open.back().second.push_back(automaton.symbols->name(terminal));
        }
    }
    return words;
}

automata::Automaton nfaOf(const Grammar& grammar) {
    Budget budget{automata::automatonWork(grammar.size())};
    return automata::buildNfa(automata::toRegularForm(asPhraseGrammar(grammar), budget)->result).nfa;
}

} // namespace gramstep::testing
