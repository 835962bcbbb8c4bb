#include "core/automata/finite/subset_construction.h"

#include <algorithm>
#include <cassert>
#include <map>

namespace gramstep::automata {
namespace {

/// A prefix for the names of the DFA's states with which no name in the table begins: q_ if possible.
std::string freeStateStem(const SymbolTable& table) {
    const auto isInUse = [&](const std::string& stem) {
        return std::ranges::any_of(table.all(),
                                   [&](Symbol each) { return table.name(each).starts_with(stem); });
    };
    for (const char* stem : {"q_", "p_", "d_"})
        if (!isInUse(stem))
            return stem;
    std::string stem = "qq_";
    while (isInUse(stem))
        stem.insert(0, 1, 'q');
    return stem;
}

} // namespace

std::size_t SubsetTable::foundAfter(std::size_t steps) const {
    const auto later = std::ranges::lower_bound(rows.begin() + 1, rows.end(), steps, {}, &Row::parent);
    return static_cast<std::size_t>(later - rows.begin());
}

Symbols SubsetTable::shortestWordTo(std::size_t row) const {
    Symbols word;
    for (; row != 0; row = rows[row].parent)
        word.push_back(rows[row].terminal);
    std::ranges::reverse(word);
    return word;
}

SubsetTable exploreSubsets(const Automaton& nfa, StateSet start, Budget& budget,
                           const std::function<bool(const StateSet&)>& isGoal) {
    assert(std::ranges::is_sorted(start));
    SubsetTable table{.alphabet = alphabetOf(nfa), .rows = {{.states = start}}};
    SymbolMap<std::size_t> columnOf;
    for (std::size_t column = 0; column < table.alphabet.size(); ++column)
        columnOf[table.alphabet[column]] = column;
    const auto leaving = movesByState(nfa);
    std::map<StateSet, std::size_t> rowOf{{std::move(start), 0}};

    for (; !table.isComplete(); ++table.filled) {
        const StateSet& from = table.rows[table.filled].states;
        std::size_t work = table.alphabet.size();
        for (const StateId state : from)
            work += 1 + leaving[state].size();
        if ((isGoal && isGoal(from)) || !budget.spend(work))
            break;
        std::vector<StateSet> targets(table.alphabet.size());
        for (const StateId state : from)
            for (const std::size_t move : leaving[state])
                targets[columnOf[nfa.moves[move].terminal()]].push_back(nfa.moves[move].to);
        for (std::size_t column = 0; column < targets.size(); ++column) {
            StateSet& target = targets[column];
            std::ranges::sort(target);
            target.erase(std::ranges::unique(target).begin(), target.end());
            const auto [entry, isNew] = rowOf.try_emplace(target, table.rows.size());
            if (isNew)
                table.rows.push_back({std::move(target), table.filled, table.alphabet[column], {}});
            table.rows[table.filled].next.push_back(entry->second);
        }
    }
    return table;
}

SubsetConstruction buildDfa(const Automaton& nfa, Budget& budget) {
    const auto symbols = std::make_shared<SymbolTable>(*nfa.symbols);
    SubsetConstruction built{exploreSubsets(nfa, {nfa.start}, budget), {.symbols = symbols}};
    const std::string stem = freeStateStem(*symbols);
    for (const SubsetTable::Row& row : built.table.rows) {
        const StateId state = built.dfa.states.size();
        const bool isAccepting =
            std::ranges::any_of(row.states, [&](StateId member) { return nfa.states[member].isAccepting; });
        built.dfa.states.push_back({symbols->variable(stem + std::to_string(state)), isAccepting});
        for (std::size_t column = 0; column < row.next.size(); ++column)
            built.dfa.moves.push_back({state, {built.table.alphabet[column]}, row.next[column]});
    }
    return built;
}

} // namespace gramstep::automata
