#include "core/automata/finite/automaton.h"

#include <algorithm>
#include <map>

namespace gramstep::automata {

std::vector<std::vector<std::size_t>> movesByState(const Automaton& automaton) {
    std::vector<std::vector<std::size_t>> moves(automaton.states.size());
    for (std::size_t at = 0; at < automaton.moves.size(); ++at)
        moves[automaton.moves[at].from].push_back(at);
    return moves;
}

Symbols alphabetOf(const Automaton& automaton) {
    SymbolSet terminals;
    for (const Automaton::Move& move : automaton.moves)
        for (const Symbol terminal : move.label)
            terminals.insert(terminal);
    Symbols alphabet = terminals.members();
    std::ranges::sort(alphabet, {}, [&](Symbol each) -> auto& { return automaton.symbols->name(each); });
    return alphabet;
}

std::optional<std::pair<std::size_t, std::size_t>> findNondeterminism(const Automaton& automaton) {
    std::map<std::pair<StateId, Symbol>, std::size_t> firstMove;
    for (std::size_t at = 0; at < automaton.moves.size(); ++at) {
        const Automaton::Move& move = automaton.moves[at];
        const auto [entry, isNew] = firstMove.try_emplace({move.from, move.terminal()}, at);
        if (!isNew)
            return std::pair{entry->second, at};
    }
    return {};
}

} // namespace gramstep::automata
