#include "core/automata/word_run.h"

#include <algorithm>
#include <map>

namespace gramstep {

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
                if (automaton.moves[move].label.front() == terminal)
                    moveInto.try_emplace(automaton.moves[move].to, move);
        }
        if (moveInto.empty())
            break;
        run.reached.emplace_back();
        arrivals.emplace_back();
        for (const auto& [state, move] : moveInto) {
            run.reached.back().push_back(state);
            arrivals.back().push_back(move);
        }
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

std::optional<Symbols> sampleWord(const Automaton& automaton, std::size_t length) {
    // Breadth first through pairs of a state and the number of terminals read, counted up to `length`.
    struct Visit {
        StateId state = 0;
        std::size_t count = 0;
        std::size_t parent = 0;
        Symbol terminal;
    };
    const auto leaving = movesByState(automaton);
    std::vector<bool> isSeen(automaton.states.size() * (length + 1));
    std::vector<Visit> visits{{.state = automaton.start}};
    std::optional<std::size_t> best;
    for (std::size_t at = 0; at < visits.size(); ++at) {
        const Visit visit = visits[at];
        if (automaton.states[visit.state].isAccepting && (!best || visit.count > visits[*best].count))
            best = at;
        const std::size_t count = std::min(visit.count + 1, length);
        for (const std::size_t position : leaving[visit.state]) {
            const Automaton::Move& move = automaton.moves[position];
            if (!isSeen[move.to * (length + 1) + count])
                visits.push_back({move.to, count, at, move.label.front()});
            isSeen[move.to * (length + 1) + count] = true;
        }
    }
    if (!best)
        return {};
    Symbols word;
    for (std::size_t at = *best; at != 0; at = visits[at].parent)
        word.push_back(visits[at].terminal);
    std::ranges::reverse(word);
    return word;
}

} // namespace gramstep
