#include "core/automata/finite/word_run.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <map>

namespace gramstep::automata {

std::optional<WordRun> runWord(const Automaton& automaton, SymbolSpan word, Budget& budget) {
    const auto leaving = movesByState(automaton);
    WordRun run{.reached = {{automaton.start}}};
    // arrivals[i][k] is a move that reads word[i] and enters reached[i + 1][k].
    std::vector<std::vector<std::size_t>> arrivals;
    for (const Symbol terminal : word) {
        std::map<StateId, std::size_t> moveInto;
        for (const StateId state : run.reached.back()) {
            if (!budget.spend(1 + leaving[state].size()))
                return {};
            for (const std::size_t move : leaving[state])
                if (automaton.moves[move].terminal() == terminal)
                    moveInto.try_emplace(automaton.moves[move].to, move);
        }
        if (moveInto.empty())
            break;
        run.reached.push_back(mapped(moveInto, [](const auto& entry) { return entry.first; }));
        arrivals.push_back(mapped(moveInto, [](const auto& entry) { return entry.second; }));
    }

    const StateSet& last = run.reached.back();
    const auto accepting =
        std::ranges::find_if(last, [&](StateId state) { return automaton.states[state].isAccepting; });
    run.isAccepted = arrivals.size() == word.size() && accepting != last.end();
    StateId state = run.isAccepted ? *accepting : last.front();
    run.path.resize(arrivals.size());
    for (std::size_t at = arrivals.size(); at-- > 0;) {
        const StateSet& states = run.reached[at + 1];
        run.path[at] = arrivals[at].begin()[std::ranges::lower_bound(states, state) - states.begin()];
        state = automaton.moves[run.path[at]].from;
    }
    return run;
}

} // namespace gramstep::automata
