#include "core/tables/lr_automaton.h"

#include "core/grammar/hash_index.h"

namespace gramstep::tables {
namespace {

constexpr std::uint64_t stateWork = 60;

class CollectionBuilder {
public:
    CollectionBuilder(const FirstFollow& sets, ItemKind kind, Budget& budget)
        : sets_{sets}, budget_{budget}, itemWork_{kind == ItemKind::Lr1 ? sets.setWork() : 4}, closure_{sets},
          kernels_{sets.grammar().symbols()} {
        stateOf({{{}, kind == ItemKind::Lr1 ? LookaheadSet{sets.endMarker()} : LookaheadSet{}}});
    }

    std::optional<LrAutomaton> build() {
        for (StateId state = 0; state < states_.size(); ++state) {
            ItemSet items = closure_.of(states_[state].kernel);
            if (!budget_.spend(stateWork + closure_.visits() * itemWork_))
                return {};
            complete(state, std::move(items));
        }
        return std::move(states_);
    }

private:
    StateId stateOf(const ItemSet& kernel) {
        std::uint64_t hash = 0;
        for (const LrItem& item : kernel)
            hash = (hash ^ (hash >> 29U) ^ item.lookaheads.hash()) * 0x9E3779B97F4A7C15ULL +
                   sets_.indexOf(item.core);
        const auto fresh = static_cast<StateId>(states_.size());
        const StateId state =
            byKernel_.findOrAdd(hash, fresh, [&](StateId other) { return states_[other].kernel == kernel; });
        if (state == fresh)
            states_.push_back({kernel});
        return state;
    }

    void complete(StateId state, ItemSet items) {
        Symbols symbols;
        std::vector<Reduction> reductions;
        for (LrItem& item : items) {
            const std::optional<Symbol> next = sets_.afterDot(item.core);
            if (!next) {
                reductions.push_back({item.core.rule, std::move(item.lookaheads)});
                continue;
            }
            if (kernels_[*next].empty())
                symbols.push_back(*next);
            kernels_[*next].push_back({item.core.advanced(), std::move(item.lookaheads)});
        }
        std::vector<Transition> transitions;
        transitions.reserve(symbols.size());
        for (const Symbol symbol : symbols) {
            std::ranges::sort(kernels_[symbol], {}, &LrItem::core);
            transitions.push_back({symbol, stateOf(kernels_[symbol])});
            kernels_[symbol].clear();
        }
        std::ranges::sort(transitions, {}, &Transition::symbol);
        std::ranges::sort(reductions, {}, &Reduction::rule);
        states_[state].transitions = std::move(transitions);
        states_[state].reductions = std::move(reductions);
    }

    const FirstFollow& sets_;
    Budget& budget_;
    std::uint64_t itemWork_;
    Closure closure_;
    /// The kernels of the successors of the state at hand.
    SymbolMap<ItemSet> kernels_;
    LrAutomaton states_;
    HashIndex byKernel_;
};

} // namespace

std::optional<LrAutomaton> canonicalCollection(const FirstFollow& sets, ItemKind kind, Budget& budget) {
    return CollectionBuilder{sets, kind, budget}.build();
}

std::vector<std::vector<StateId>> statesByCore(const LrAutomaton& merged, const LrAutomaton& canonical) {
    std::vector<std::vector<StateId>> groups(merged.size());
    // A state is found from an earlier one, and the same symbols lead to its core.
    std::vector<StateId> coreOf(canonical.size());
    for (StateId state = 0; state < canonical.size(); ++state) {
        groups[coreOf[state]].push_back(state);
        for (const Transition& transition : canonical[state].transitions)
            coreOf[transition.target] = *merged[coreOf[state]].after(transition.symbol);
    }
    return groups;
}

} // namespace gramstep::tables
