#pragma once

#include "core/tables/lr_automaton.h"
#include "core/tables/shortest_yields.h"

#include <unordered_map>

namespace gramstep::tables {

/// A word of the language, and a moment of its parse.
struct Example {
    Symbols word;
    /// The number of letters that are read by then.
    std::size_t position = 0;
    /// The symbols that those letters come from. They are the stack of a shift-reduce parser.
    Symbols stack;
};

/// Finds words whose parse meets an item with one given lookahead.
///
/// A context is a way from the start variable down to a variable, which is begun in some state. It is led if
/// the lookahead comes right after that variable. Dijkstra's algorithm finds the context with the fewest
/// letters before it, and then after it, for each variable, state and kind, in O(states × |G| log |G|).
class ExampleFinder {
public:
    /// Where an item was met. `isLed` says that the lookahead comes from the rest of its rule.
    struct Meeting {
        /// Letters before and after the dot.
        std::pair<Length, Length> cost{noYield, noYield};
        std::size_t context = 0;
        DottedRule item;
        bool isLed = false;
    };

    /// For LL(1) `states` is null, and everything happens in state 0. Both must outlive the finder. If the
    /// budget runs out, what it finds means nothing.
    ExampleFinder(const FirstFollow& sets, const LrAutomaton* states, Lookahead lookahead, Budget& budget);

    /// The earliest meeting with an item in a state, with the lookahead next. Nothing if no word has one.
    std::optional<Meeting> meet(StateId state, DottedRule item, Budget& budget) const;
    /// The same, whatever comes next.
    std::optional<Meeting> meetAnyhow(StateId state, DottedRule item, Budget& budget) const;
    /// Nothing if the word has hundreds of letters.
    std::optional<Example> exampleOf(const Meeting& meeting) const;

    const ShortestYields& yields() const { return yields_; }

private:
    struct Context {
        StateId state = 0;
        Symbol variable;
        bool isLed = false;
        /// Of the item whose dot stands before the variable. The first contexts have none.
        Meeting origin;
    };

    StateId after(StateId state, Symbol symbol) const {
        return states_ ? *(*states_)[state].after(symbol) : 0;
    }
    /// Returns whether that is the best way there so far.
    bool improve(const Context& context, std::size_t& index);
    std::vector<std::size_t> descendFrom(std::size_t index, Budget& budget);
    std::optional<Meeting> earliest(StateId state, DottedRule item, bool needsLookahead,
                                    Budget& budget) const;

    const FirstFollow& sets_;
    const LrAutomaton* states_;
    ShortestYields yields_;
    std::vector<Context> contexts_;
    std::size_t rootCount_ = 0;
    std::unordered_map<std::uint64_t, std::size_t> indices_;
    SymbolMap<std::vector<std::size_t>> byVariable_;
};

} // namespace gramstep::tables
