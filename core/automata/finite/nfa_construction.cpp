#include "core/automata/finite/nfa_construction.h"

#include "core/grammar/new_names.h"

#include <cassert>

namespace gramstep::automata {

NfaConstruction buildNfa(const Grammar& grammar) {
    const auto table = std::make_shared<SymbolTable>(grammar.symbols());
    NfaConstruction built{.nfa = {.symbols = table}};
    Automaton& nfa = built.nfa;
    SymbolMap<StateId> stateOf{*table};
    for (const Symbol variable : grammar.variables()) {
        stateOf[variable] = nfa.states.size();
        nfa.states.push_back({variable});
    }
    for (const Rule& rule : grammar.rules()) {
        const StateId from = stateOf[rule.head];
        if (rule.isEpsilon()) {
            nfa.states[from].isAccepting = true;
            built.steps.push_back({from, {}});
            continue;
        }
        assert(rule.body.size() <= 2 && rule.body.front().isTerminal());
        assert(rule.body.size() == 1 || rule.body.back().isVariable());
        if (rule.body.size() == 1 && !built.extraState) {
            built.extraState = nfa.states.size();
            nfa.states.push_back({newVariable(*table, "F"), true});
        }
        built.steps.push_back({from, nfa.moves.size()});
        const StateId to = rule.body.size() == 1 ? *built.extraState : stateOf[rule.body.back()];
        nfa.moves.push_back({from, {rule.body.front()}, to});
    }
    return built;
}

} // namespace gramstep::automata
