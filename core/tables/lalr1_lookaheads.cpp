#include "core/tables/lalr1_lookaheads.h"

#include "core/tables/digraph.h"

namespace gramstep::tables {
namespace {

class LookaheadFinder {
public:
    LookaheadFinder(LrAutomaton& states, const FirstFollow& sets) : states_{states}, sets_{sets} {}

    bool run(Budget& budget) {
        if (!listGotos(budget))
            return false;
        follows_.resize(gotos_.size());
        follows_.front().insert(sets_.endMarker());
        std::vector<Inclusion> includes;
        walkRules([&](std::uint32_t from, StateId state, DottedRule item) {
            const std::optional<Symbol> next = sets_.afterDot(item);
            if (!next || next->isTerminal())
                return;
            const std::uint32_t inner = gotoOf(state, *next);
            follows_[inner].insert(sets_.firstOfRest(item.advanced()));
            if (sets_.isRestNullable(item.advanced()))
                includes.push_back({inner, from});
        });
        closeUnder(follows_, includes);
        walkRules([&](std::uint32_t from, StateId state, DottedRule item) {
            LrState& reached = states_[state];
            if (item.dot > 0 || item.rule == 0)
                std::ranges::lower_bound(reached.kernel, item, {}, &LrItem::core)
                    ->lookaheads.insert(follows_[from]);
            if (!sets_.afterDot(item))
                std::ranges::lower_bound(reached.reductions, item.rule, {}, &Reduction::rule)
                    ->lookaheads.insert(follows_[from]);
        });
        return true;
    }

private:
    /// A transition on a variable.
    struct Goto {
        StateId state = 0;
        Symbol variable;
    };

    /// Pays for the walks too.
    bool listGotos(Budget& budget) {
        const Grammar& grammar = sets_.grammar();
        SymbolMap<std::uint64_t> sizes;
        for (const Rule& rule : grammar.rules())
            sizes[rule.head] += rule.size();
        // The first is that on S′, which the automaton leaves out.
        gotos_.push_back({0, grammar.start()});
        for (StateId state = 0; state < states_.size(); ++state) {
            firstGotos_.push_back(static_cast<std::ptrdiff_t>(gotos_.size()));
            for (const Transition& transition : states_[state].transitions) {
                if (transition.symbol.isTerminal())
                    continue;
                if (!budget.spend((3 + sizes[transition.symbol]) * sets_.setWork()))
                    return false;
                gotos_.push_back({state, transition.symbol});
            }
        }
        firstGotos_.push_back(static_cast<std::ptrdiff_t>(gotos_.size()));
        return true;
    }

    std::uint32_t gotoOf(StateId state, Symbol variable) const {
        const auto found =
            std::ranges::lower_bound(gotos_.begin() + firstGotos_[state],
                                     gotos_.begin() + firstGotos_[state + 1], variable, {}, &Goto::variable);
        return static_cast<std::uint32_t>(found - gotos_.begin());
    }

    /// For each goto, moves the dot through each rule of its variable, from state to state.
    template <typename Visit>
    void walkRules(Visit visit) const {
        const Grammar& grammar = sets_.grammar();
        for (std::uint32_t from = 0; from < gotos_.size(); ++from) {
            for (const Rule& rule : grammar.rulesOf(gotos_[from].variable)) {
                StateId state = gotos_[from].state;
                DottedRule item = DottedRule::at(grammar.indexOf(rule));
                visit(from, state, item);
                for (const Symbol symbol : rule.body) {
                    state = *states_[state].after(symbol);
                    item = item.advanced();
                    visit(from, state, item);
                }
            }
        }
    }

    LrAutomaton& states_;
    const FirstFollow& sets_;
    std::vector<Goto> gotos_;
    std::vector<std::ptrdiff_t> firstGotos_;
    std::vector<LookaheadSet> follows_;
};

} // namespace

bool addLalr1Lookaheads(LrAutomaton& states, const FirstFollow& sets, Budget& budget) {
    return LookaheadFinder{states, sets}.run(budget);
}

} // namespace gramstep::tables
