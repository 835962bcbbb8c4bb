#pragma once

#include "core/tables/lr_table.h"
#include "tests/support/grammars.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

#include <gmock/gmock.h>

#include <set>

namespace gramstep::testing {

inline constexpr const char* layeredExpressions = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id";
inline constexpr const char* predictiveExpressions =
    "E -> T X; X -> + T X | ε; T -> F Y; Y -> * F Y | ε; F -> ( E ) | id";
inline constexpr const char* assignments = "S -> L = R | R; L -> * R | id; R -> L";
inline constexpr const char* crossedPairs = "S -> a A d | b B d | a B e | b A e; A -> c; B -> c";

/// Short bodies and more terminals, so that many grammars have no conflict.
inline constexpr GrammarShape parsableShape{.variables = 4, .terminals = 3, .rules = 8, .bodyLength = 3};

inline std::shared_ptr<const tables::ParseTable> tableOf(tables::TableKind kind, const Grammar& grammar) {
    Budget budget = ampleBudget();
    return tables::buildTable(kind, grammar, budget);
}

inline std::shared_ptr<const tables::LrTable> lrTableOf(tables::TableKind kind, const Grammar& grammar) {
    Budget budget = ampleBudget();
    return tables::LrTable::build(kind, grammar, budget);
}

/// `$` is the end marker.
inline std::set<std::string> namesIn(const tables::FirstFollow& sets, const tables::LookaheadSet& set) {
    std::set<std::string> names;
    for (const tables::Lookahead member : set.members())
        names.insert(member == sets.endMarker() ? "$" : sets.grammar().name(sets.terminalOf(member).value()));
    return names;
}

} // namespace gramstep::testing
