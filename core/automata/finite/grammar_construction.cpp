#include "core/automata/finite/grammar_construction.h"

namespace gramstep::automata {

GrammarConstruction buildGrammar(const Automaton& automaton) {
    GrammarConstruction built{.grammar = {automaton.symbols, automaton.states[automaton.start].name, {}}};
    for (const Automaton::Move& move : automaton.moves) {
        Symbols body = move.label;
        body.push_back(automaton.states[move.to].name);
        built.grammar.productions.push_back({{automaton.states[move.from].name}, std::move(body)});
    }
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        if (automaton.states[state].isAccepting) {
            built.grammar.productions.push_back({{automaton.states[state].name}, {}});
            built.accepting.push_back(state);
        }
    }
    return built;
}

} // namespace gramstep::automata
