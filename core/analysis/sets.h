#pragma once

#include "core/grammar/grammar.h"

namespace gramstep {

/// A variable that joins a set, and the position of the rule that lets it in.
struct Finding {
    Symbol variable;
    std::size_t rule = 0;
};

/// A set as it grows. Each round uses only what earlier rounds found, and none is empty. Linear time.
using Rounds = std::vector<std::vector<Finding>>;

/// A is nullable when A ⇒* ε.
Rounds nullableRounds(const Grammar& grammar);
/// A is generating when A ⇒* w for some word w.
Rounds generatingRounds(const Grammar& grammar);
/// A is reachable when S ⇒* αAβ. The start variable is known before the first round.
Rounds reachableRounds(const Grammar& grammar);

SymbolSet nullableVariables(const Grammar& grammar);
SymbolSet generatingVariables(const Grammar& grammar);
SymbolSet reachableVariables(const Grammar& grammar);

/// The rules that take part in the derivation of some word.
Grammar withoutUselessRules(const Grammar& grammar);

} // namespace gramstep
