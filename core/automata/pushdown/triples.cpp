#include "core/automata/pushdown/triples.h"

#include "core/grammar/budget.h"
#include "core/grammar/new_names.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>

namespace gramstep::automata {
namespace {

constexpr std::uint64_t workPerSymbol = 100;
constexpr std::uint64_t leastTripleWork = 1'000'000;
/// Long pushes are split if they could give more rules than this.
constexpr double mostRulesOfLongPushes = 5000;

/// Sorted.
using States = std::vector<StateId>;

/// Unwinds the construction as far as toGrammar().
struct TooLarge {};

class TripleBuilder {
public:
    TripleBuilder(const Pushdown& automaton, std::size_t maxSize, Budget& budget)
        : automaton_{automaton}, maxSize_{maxSize}, budget_{budget}, table_{*automaton.symbols},
          start_{table_.variable("S")} {
        for (std::size_t at = 0; at < automaton.moves.size(); ++at) {
            const Pushdown::Move& move = automaton.moves[at];
            assert(move.pop.size() == 1);
            tops_[{move.from, move.pop.front()}].moves.push_back(at);
            for (const Symbol symbol : move.push)
                pushers_[symbol].push_back(at);
        }
    }

    TripleGrammar build(std::vector<Reshaped> reshapings) {
        findEnds();
        for (const StateId end : endsOf(automaton_.start, automaton_.bottom))
            if (automaton_.acceptance == Acceptance::EmptyStack || automaton_.states[end].isAccepting)
                addRule({start_, {variableOf({automaton_.start, automaton_.bottom, end})}}, {});
        for (; !waiting_.empty(); waiting_.pop_front()) {
            const Triple triple = triples_[waiting_.front()];
            for (const std::size_t move : tops_.at({triple.from, triple.symbol}).moves)
                addRules(waiting_.front(), move, triple.to);
        }
        Grammar grammar{std::make_shared<const SymbolTable>(std::move(table_)), start_, std::move(rules_),
                        Grammar::Grouped{}};
        return {std::move(reshapings), automaton_, std::move(grammar), std::move(moveOfRule_),
                std::move(triples_)};
    }

private:
    /// A state with a symbol on top.
    struct Top {
        std::vector<std::size_t> moves;
        /// The states q for which [p X q] derives a word, and the variables of those that are in use.
        States ends;
        std::vector<std::optional<Symbol>> variables;
    };

    void spend(std::size_t work) {
        if (!budget_.spend(work))
            throw TooLarge{};
    }

    const States& endsOf(StateId state, Symbol symbol) const {
        static const States none;
        const auto top = tops_.find({state, symbol});
        return top == tops_.end() ? none : top->second.ends;
    }

    /// Layer i has the states in which the first i symbols that the move pushes can be gone.
    std::vector<States> layersOf(const Pushdown::Move& move) {
        std::vector<States> layers{{move.to}};
        for (const Symbol symbol : move.push) {
            States next;
            for (const StateId state : layers.back()) {
                const States& ends = endsOf(state, symbol);
                next.insert(next.end(), ends.begin(), ends.end());
            }
            spend(1 + layers.back().size() + next.size());
            std::ranges::sort(next);
            next.erase(std::ranges::unique(next).begin(), next.end());
            layers.push_back(std::move(next));
        }
        return layers;
    }

    /// A least fixed point, with a worklist of moves.
    void findEnds() {
        std::deque<std::size_t> queue;
        std::vector<bool> isQueued(automaton_.moves.size(), true);
        for (std::size_t at = 0; at < automaton_.moves.size(); ++at)
            queue.push_back(at);
        for (; !queue.empty(); queue.pop_front()) {
            const Pushdown::Move& move = automaton_.moves[queue.front()];
            isQueued[queue.front()] = false;
            States& ends = tops_.at({move.from, move.pop.front()}).ends;
            States united;
            std::ranges::set_union(ends, layersOf(move).back(), std::back_inserter(united));
            if (united.size() == ends.size())
                continue;
            ends = std::move(united);
            spend(ends.size() + pushers_[move.pop.front()].size());
            for (const std::size_t pusher : pushers_[move.pop.front()]) {
                if (!isQueued[pusher])
                    queue.push_back(pusher);
                isQueued[pusher] = true;
            }
        }
    }

    Symbol variableOf(Triple triple) {
        Top& top = tops_.at({triple.from, triple.symbol});
        top.variables.resize(top.ends.size());
        std::optional<Symbol>& variable = top.variables[static_cast<std::size_t>(
            std::ranges::lower_bound(top.ends, triple.to) - top.ends.begin())];
        if (!variable) {
            variable =
                newVariable(table_, '[' + automaton_.name(triple.from) + ',' + table_.name(triple.symbol) +
                                        ',' + automaton_.name(triple.to) + ']');
            triples_[*variable] = triple;
            waiting_.push_back(*variable);
        }
        return *variable;
    }

    /// One rule for each way to choose the states between the pushed symbols, which are chosen from the last.
    void addRules(Symbol head, std::size_t moveAt, StateId end) {
        const Pushdown::Move& move = automaton_.moves[moveAt];
        const auto [known, isNew] = layers_.try_emplace(moveAt);
        if (isNew)
            known->second = layersOf(move);
        const std::vector<States>& layers = known->second;
        spend(1);
        if (!std::ranges::binary_search(layers.back(), end))
            return;
        // Each path leads to a rule, since every state of a layer can be reached.
        std::vector<States> paths{{end}};
        for (std::size_t at = move.push.size(); at-- > 0;) {
            std::vector<States> longer;
            for (const States& path : paths) {
                spend(layers[at].size() + path.size());
                for (const StateId state : layers[at])
                    if (std::ranges::binary_search(endsOf(state, move.push[at]), path.back()))
                        longer.emplace_back(path).push_back(state);
            }
            if (size_ + longer.size() > maxSize_)
                throw TooLarge{};
            paths = std::move(longer);
        }
        for (States& path : paths) {
            std::ranges::reverse(path);
            Rule rule{head, move.read};
            for (std::size_t at = 0; at < move.push.size(); ++at)
                rule.body.push_back(variableOf({path[at], move.push[at], path[at + 1]}));
            addRule(std::move(rule), moveAt);
        }
    }

    void addRule(Rule rule, std::optional<std::size_t> move) {
        size_ += rule.size();
        if (size_ > maxSize_)
            throw TooLarge{};
        rules_.push_back(std::move(rule));
        moveOfRule_.push_back(move);
    }

    const Pushdown& automaton_;
    std::size_t maxSize_;
    Budget& budget_;
    SymbolTable table_;
    Symbol start_;
    std::map<std::pair<StateId, Symbol>, Top> tops_;
    SymbolMap<std::vector<std::size_t>> pushers_;
    std::map<std::size_t, std::vector<States>> layers_;
    std::deque<Symbol> waiting_;
    SymbolMap<Triple> triples_;
    std::vector<Rule> rules_;
    std::vector<std::optional<std::size_t>> moveOfRule_;
    std::size_t size_ = 0;
};

bool hasCostlyPushes(const Pushdown& automaton) {
    double rules = 0;
    for (const Pushdown::Move& move : automaton.moves)
        if (move.push.size() > 2)
            rules +=
                std::pow(static_cast<double>(automaton.states.size()), static_cast<double>(move.push.size()));
    return rules > mostRulesOfLongPushes;
}

} // namespace

std::optional<std::size_t> TripleGrammar::givenMoveOf(std::size_t rule) const {
    std::optional<std::size_t> move = moveOfRule[rule];
    for (auto step = reshapings.rbegin(); step != reshapings.rend() && move; ++step)
        move = step->origins[*move].isFirstPart ? step->origins[*move].move : std::nullopt;
    return move;
}

std::optional<TripleGrammar> toGrammar(const Pushdown& automaton, std::size_t maxSize,
                                       const std::stop_token& stop) {
    // Reshaping gives some moves, and each final state, a move for every stack symbol.
    const auto popsNothing = [](const Pushdown::Move& move) { return move.pop.empty(); };
    const auto multiplied =
        static_cast<std::size_t>(std::ranges::count_if(automaton.moves, popsNothing) +
                                 std::ranges::count_if(automaton.states, &Automaton::State::isAccepting));
    Budget budget{leastTripleWork + workPerSymbol * std::min<std::uint64_t>(maxSize, UINT32_MAX), stop};
    if (!budget.spend(4 * workPerSymbol * multiplied * stackAlphabetOf(automaton).size()))
        return {};

    std::vector<Reshaped> reshapings;
    const auto latest = [&]() -> const Pushdown& {
        return reshapings.empty() ? automaton : reshapings.back().automaton;
    };
    const bool hasSinglePops =
        std::ranges::all_of(automaton.moves, [](const Pushdown::Move& move) { return move.pop.size() == 1; });
    if (automaton.acceptance == Acceptance::FinalState || !hasSinglePops)
        reshapings.push_back(withAcceptance(automaton, Acceptance::EmptyStack));
    if (!hasSinglePops)
        reshapings.push_back(withSinglePops(latest()));
    if (hasCostlyPushes(latest()))
        reshapings.push_back(withShortPushes(latest()));
    try {
        // Moving the list leaves its automata where they are.
        TripleBuilder builder{latest(), maxSize, budget};
        return builder.build(std::move(reshapings));
    } catch (const TooLarge&) {
        return {};
    }
}

Grammar withShortNames(const Grammar& grammar) {
    SymbolTable table;
    SymbolMap<Symbol> renamed;
    for (const Symbol terminal : grammar.terminals())
        renamed[terminal] = table.terminal(grammar.name(terminal));
    constexpr std::string_view letters = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    IndexedNames names;
    for (std::size_t at = 0; at < grammar.variables().size(); ++at)
        renamed[grammar.variables()[at]] = at == 0 || grammar.variables().size() <= letters.size()
                                               ? newVariable(table, {letters[at]})
                                               : names.next(table, "A");
    std::vector<Rule> rules = grammar.rules();
    for (Rule& rule : rules) {
        rule.head = renamed[rule.head];
        for (Symbol& symbol : rule.body)
            symbol = renamed[symbol];
    }
    return {std::move(table), renamed[grammar.start()], std::move(rules)};
}

} // namespace gramstep::automata
