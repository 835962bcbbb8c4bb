#pragma once

#include "core/grammar/grammar.h"

namespace gramstep {

/// A variable that joins a set, and the position of the rule that shows it to be a member.
struct Finding {
    Symbol variable;
    std::size_t rule = 0;
};

/// The iterations of a least fixed point. Each round uses only what earlier rounds found, and none is empty.
/// All are computed with a worklist, in time linear in the grammar but for sorting each round.
using Rounds = std::vector<std::vector<Finding>>;

/// A is nullable when A ⇒* ε.
Rounds nullableRounds(const Grammar& grammar);
/// A is generating, or productive, when A ⇒* w for some word w.
Rounds generatingRounds(const Grammar& grammar);
/// A is reachable when S ⇒* αAβ. The start variable is known before the first round.
Rounds reachableRounds(const Grammar& grammar);

/// The same sets, with their members in the same order.
SymbolSet nullableVariables(const Grammar& grammar);
SymbolSet generatingVariables(const Grammar& grammar);
SymbolSet reachableVariables(const Grammar& grammar);

/// Whether every rule takes part in the derivation of some word.
bool isReduced(const Grammar& grammar);
/// The reduced grammar: the rules that take part in the derivation of some word.
Grammar withoutUselessRules(const Grammar& grammar);

} // namespace gramstep
