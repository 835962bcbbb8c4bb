#include "core/automata/finite/regular_comparison.h"

#include "core/automata/finite/nfa_construction.h"
#include "core/automata/finite/regular_form.h"
#include "core/automata/finite/subset_construction.h"

#include <algorithm>

namespace gramstep::automata {
namespace {

/// The states of `first`, then those of `second`, over one table.
Automaton disjointUnion(Automaton first, const Automaton& second) {
    const auto table = std::make_shared<SymbolTable>(*first.symbols);
    const StateId shift = first.states.size();
    for (StateId state = 0; state < second.states.size(); ++state)
        first.states.push_back({table->variable(second.name(state)), second.states[state].isAccepting});
    for (const Automaton::Move& move : second.moves) {
        const Symbol terminal = table->terminal(second.symbols->name(move.terminal()));
        first.moves.push_back({move.from + shift, {terminal}, move.to + shift});
    }
    first.symbols = table;
    return first;
}

} // namespace

std::optional<RegularComparison> compareRegular(const Grammar& first, const Grammar& second, Budget& budget) {
    const auto firstForm = toRegularForm(asPhraseGrammar(first), budget);
    const auto secondForm = toRegularForm(asPhraseGrammar(second), budget);
    if (!firstForm || !secondForm || !firstForm->isComplete || !secondForm->isComplete)
        return std::nullopt;

    // One subset construction runs both automata, and meets the words in order of length.
    const Automaton firstNfa = buildNfa(firstForm->result).nfa;
    const Automaton secondNfa = buildNfa(secondForm->result).nfa;
    const Automaton both = disjointUnion(firstNfa, secondNfa);
    const StateId shift = firstNfa.states.size();
    const auto accepts = [&](const StateSet& states, bool inFirst) {
        return std::ranges::any_of(states, [&](StateId state) {
            return (state < shift) == inFirst && both.states[state].isAccepting;
        });
    };
    const auto differ = [&](const StateSet& states) {
        return accepts(states, true) != accepts(states, false);
    };
    const SubsetTable table = exploreSubsets(both, {firstNfa.start, secondNfa.start + shift}, budget, differ);
    if (table.isComplete())
        return RegularComparison{};
    const StateSet& open = table.rows[table.filled].states;
    if (!differ(open))
        return std::nullopt;

    const bool isInFirst = accepts(open, true);
    Symbols word = table.shortestWordTo(table.filled);
    for (Symbol& terminal : word)
        terminal =
            *(isInFirst ? first : second).symbols().find(SymbolKind::Terminal, both.symbols->name(terminal));
    return RegularComparison{std::move(word), isInFirst};
}

} // namespace gramstep::automata
