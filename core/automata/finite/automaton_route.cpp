#include "core/automata/finite/automaton_route.h"

namespace gramstep::automata {

const Automaton* AutomatonRoute::result() const {
    if (subsets)
        return subsets->table.isComplete() ? &subsets->dfa : nullptr;
    return nfa ? &nfa->nfa : nullptr;
}

Result<AutomatonRoute, NotLinear> toAutomaton(const PhraseGrammar& grammar, AutomatonKind kind,
                                              const std::stop_token& stop) {
    Budget formBudget{automatonWork(grammar.productions.size()), stop};
    auto form = toRegularForm(grammar, formBudget);
    if (!form)
        return form.error();
    AutomatonRoute route{.form = std::move(*form)};
    if (route.form.isComplete)
        route.nfa = buildNfa(route.form.result);
    if (route.nfa && kind == AutomatonKind::Dfa) {
        Budget subsetBudget{automatonWork(route.nfa->nfa.states.size()), stop};
        route.subsets = buildDfa(route.nfa->nfa, subsetBudget);
    }
    return route;
}

} // namespace gramstep::automata
