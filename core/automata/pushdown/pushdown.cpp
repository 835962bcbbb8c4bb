#include "core/automata/pushdown/pushdown.h"

#include <algorithm>
#include <array>

namespace gramstep::automata {
namespace {

constexpr std::array<std::string_view, 3> acceptanceIds{"final", "empty", "both"};

bool hasPrefix(SymbolSpan symbols, SymbolSpan prefix) {
    return symbols.size() >= prefix.size() && std::ranges::equal(symbols.first(prefix.size()), prefix);
}

bool isEitherPrefix(SymbolSpan one, SymbolSpan other) {
    return hasPrefix(one, other) || hasPrefix(other, one);
}

} // namespace

std::string_view idOf(Acceptance acceptance) {
    return acceptanceIds.at(static_cast<std::size_t>(acceptance));
}

std::optional<Acceptance> findAcceptance(std::string_view id) {
    const auto at = static_cast<std::size_t>(std::ranges::find(acceptanceIds, id) - acceptanceIds.begin());
    return at < acceptanceIds.size() ? std::optional{static_cast<Acceptance>(at)} : std::nullopt;
}

bool Pushdown::hasFinalState() const {
    return std::ranges::any_of(states, &Automaton::State::isAccepting);
}

Automaton diagramOf(const Pushdown& automaton) {
    Automaton diagram{automaton.symbols, automaton.states, automaton.start};
    for (const Pushdown::Move& move : automaton.moves)
        diagram.moves.push_back({move.from, move.read, move.to});
    return diagram;
}

Symbols inputAlphabetOf(const Pushdown& automaton) {
    SymbolSet alphabet;
    for (const Pushdown::Move& move : automaton.moves)
        for (const Symbol symbol : move.read)
            alphabet.insert(symbol);
    return alphabet.members();
}

Symbols stackAlphabetOf(const Pushdown& automaton) {
    SymbolSet alphabet;
    alphabet.insert(automaton.bottom);
    for (const Pushdown::Move& move : automaton.moves)
        for (const Symbols* const symbols : {&move.pop, &move.push})
            for (const Symbol symbol : *symbols)
                alphabet.insert(symbol);
    return alphabet.members();
}

std::optional<std::pair<std::size_t, std::size_t>> findCompetingMoves(const Pushdown& automaton) {
    std::vector<std::vector<std::size_t>> earlier(automaton.states.size());
    for (std::size_t second = 0; second < automaton.moves.size(); ++second) {
        const Pushdown::Move& move = automaton.moves[second];
        for (const std::size_t first : earlier[move.from])
            if (isEitherPrefix(automaton.moves[first].pop, move.pop) &&
                isEitherPrefix(automaton.moves[first].read, move.read))
                return std::pair{first, second};
        earlier[move.from].push_back(second);
    }
    return {};
}

Configuration firstConfiguration(const Pushdown& automaton) {
    return {automaton.start, 0, {automaton.bottom}};
}

bool applies(const Pushdown::Move& move, const Configuration& configuration, SymbolSpan word) {
    return move.from == configuration.state && hasPrefix(word.subspan(configuration.read), move.read) &&
           hasPrefix(configuration.stack, move.pop);
}

void take(const Pushdown::Move& move, Configuration& configuration) {
    Symbols& stack = configuration.stack;
    assert(move.from == configuration.state && hasPrefix(stack, move.pop));
    stack.erase(stack.begin(), stack.begin() + move.pop.size());
    stack.insert(stack.begin(), move.push.begin(), move.push.end());
    configuration.state = move.to;
    configuration.read += move.read.size();
}

bool isAccepting(const Pushdown& automaton, const Configuration& configuration, SymbolSpan word) {
    return configuration.read == word.size() &&
           (automaton.acceptance == Acceptance::EmptyStack ||
            automaton.states[configuration.state].isAccepting) &&
           (automaton.acceptance == Acceptance::FinalState || configuration.stack.empty());
}

} // namespace gramstep::automata
