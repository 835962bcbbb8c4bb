#include "core/automata/pushdown/reshaping.h"

#include "core/grammar/new_names.h"

#include <set>

namespace gramstep::automata {
namespace {

/// Begins with the states of an automaton, and none of its moves.
class Reshaper {
public:
    Reshaper(const Pushdown& old, Reshaped::Kind kind)
        : table_{std::make_shared<SymbolTable>(*old.symbols)}, result_{kind, old} {
        result_.automaton.symbols = table_;
        result_.automaton.moves.clear();
    }

    Pushdown& automaton() { return result_.automaton; }
    Symbol addStackSymbol(std::string name) { return newVariable(*table_, std::move(name)); }
    StateId addState(Symbol name) {
        automaton().states.push_back({name});
        return automaton().states.size() - 1;
    }
    StateId addState(std::string name) { return addState(newVariable(*table_, std::move(name))); }
    StateId addStateBetween() { return addState(names_.next(*table_, "r")); }
    void add(Pushdown::Move move, Reshaped::Origin origin = {}) {
        if (!known_.insert(move).second)
            return;
        automaton().moves.push_back(std::move(move));
        result_.origins.push_back(origin);
    }
    Reshaped finish() { return std::move(result_); }

private:
    std::shared_ptr<SymbolTable> table_;
    Reshaped result_;
    IndexedNames names_;
    std::set<Pushdown::Move> known_;
};

} // namespace

Reshaped withAcceptance(const Pushdown& automaton, Acceptance acceptance) {
    Reshaper reshaper{automaton, Reshaped::Kind::Acceptance};
    Pushdown& result = reshaper.automaton();
    for (std::size_t at = 0; at < automaton.moves.size(); ++at)
        reshaper.add(automaton.moves[at], {at});
    result.acceptance = acceptance;
    result.bottom = reshaper.addStackSymbol("X_0");
    result.start = reshaper.addState("p_0");
    const StateId last = reshaper.addState("p");
    reshaper.add({result.start, {}, {result.bottom}, automaton.start, {automaton.bottom, result.bottom}});

    // From a final state the rest of the stack is popped too. Otherwise the new bottom must be on top.
    const bool drains = automaton.acceptance == Acceptance::FinalState;
    Symbols popped = drains ? stackAlphabetOf(automaton) : Symbols{};
    popped.push_back(result.bottom);
    for (StateId state = 0; state < automaton.states.size(); ++state) {
        result.states[state].isAccepting = false;
        if (automaton.states[state].isAccepting || automaton.acceptance == Acceptance::EmptyStack)
            for (const Symbol symbol : popped)
                reshaper.add({state, {}, {symbol}, last, {}});
    }
    for (const Symbol symbol : drains ? popped : Symbols{})
        reshaper.add({last, {}, {symbol}, last, {}});
    result.states[last].isAccepting = acceptance != Acceptance::EmptyStack;
    return reshaper.finish();
}

Reshaped withSinglePops(const Pushdown& automaton) {
    Reshaper reshaper{automaton, Reshaped::Kind::SinglePops};
    const Symbols alphabet = stackAlphabetOf(automaton);
    for (std::size_t at = 0; at < automaton.moves.size(); ++at) {
        const Pushdown::Move& move = automaton.moves[at];
        for (const Symbol top : move.pop.empty() ? alphabet : Symbols{}) {
            Pushdown::Move onTop = move;
            onTop.pop = {top};
            onTop.push.push_back(top);
            reshaper.add(std::move(onTop), {at});
        }
        StateId state = move.from;
        for (std::size_t count = 1; count <= move.pop.size(); ++count) {
            const bool isLast = count == move.pop.size();
            const StateId next = isLast ? move.to : reshaper.addStateBetween();
            reshaper.add({state,
                          count == 1 ? move.read : Symbols{},
                          {move.pop[count - 1]},
                          next,
                          isLast ? move.push : Symbols{}},
                         {at, count == 1});
            state = next;
        }
    }
    return reshaper.finish();
}

Reshaped withShortPushes(const Pushdown& automaton) {
    Reshaper reshaper{automaton, Reshaped::Kind::ShortPushes};
    for (std::size_t at = 0; at < automaton.moves.size(); ++at) {
        const Pushdown::Move& move = automaton.moves[at];
        // Each part pushes the two deepest symbols that are left, and the next pops the upper of them again.
        Pushdown::Move part{move.from, move.read, move.pop};
        std::size_t left = move.push.size();
        for (; left > 2; --left) {
            part.to = reshaper.addStateBetween();
            part.push = {move.push[left - 2], move.push[left - 1]};
            reshaper.add(part, {at, left == move.push.size()});
            part = {part.to, {}, {move.push[left - 2]}};
        }
        part.to = move.to;
        part.push = {move.push.begin(), move.push.begin() + left};
        reshaper.add(std::move(part), {at, left == move.push.size()});
    }
    return reshaper.finish();
}

} // namespace gramstep::automata
