#pragma once

#include "core/analysis/sets.h"
#include "core/grammar/new_names.h"
#include "core/transform/recorder.h"

#include <map>

/// The moves that several stages make.
namespace gramstep {

inline Symbols concatenation(SymbolSpan first, SymbolSpan second) {
    Symbols both;
    both.reserve(first.size() + second.size());
    both.insert(both.end(), first.begin(), first.end());
    both.insert(both.end(), second.begin(), second.end());
    return both;
}

inline Symbols followedBy(SymbolSpan symbols, Symbol last) {
    return concatenation(symbols, {&last, 1});
}

inline SymbolSpan tailOf(const Rule& rule) {
    return SymbolSpan{rule.body}.subspan(1);
}

/// One step for each round, and one for the round that finds nothing.
void noteRounds(Recorder& run, const Snapshot& snapshot, reason::Set set, const Rounds& rounds);

/// One step: `rules`, which share their head and their first variable, get each body of that variable.
void substituteFirstVariable(Recorder& run, const std::vector<RuleId>& rules);

/// Substitutes each variable that begins a rule of `head`, one step for each. It does not look at the
/// results.
void substituteFirstVariablesOf(Recorder& run, Symbol head);

/// Groups rules by `key`, in order of first appearance.
template <typename Key>
std::vector<std::vector<RuleId>> groupRules(const Recorder& run, const std::vector<RuleId>& rules, Key key) {
    std::vector<std::vector<RuleId>> groups;
    std::unordered_map<Symbol, std::size_t> groupOf;
    for (const RuleId id : rules) {
        const auto [entry, isNew] = groupOf.try_emplace(key(run.rule(id)), groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(id);
    }
    return groups;
}

inline Symbol firstSymbolOf(const Rule& rule) {
    return rule.body.front();
}

/// The variables that have rules: first those of TransformOptions::order, then the others as they stand.
Symbols orderedVariables(Recorder& run);

/// Gives the name of the new variable for the immediate recursion of the variable at a position of the order.
using RecursionNamer = std::function<std::string(std::size_t)>;
void removeRecursionAlong(Recorder& run, const Symbols& order, const RecursionNamer& name);

/// Moves what follows a common prefix under one variable. Equal sets of tails share theirs.
class Factorer {
public:
    explicit Factorer(Recorder& run) : run_{run} {}

    /// One step. Returns the variable if it is new, and so has yet to be looked at.
    std::optional<Symbol> factor(const std::vector<RuleId>& rules, std::size_t prefixLength,
                                 const std::string& stem);

private:
    Recorder& run_;
    IndexedNames names_;
    std::map<std::vector<Symbols>, Symbol> variableOf_;
};

} // namespace gramstep
