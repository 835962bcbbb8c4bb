#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"

namespace gramstep::automata {

struct RegularComparison {
    /// A shortest word that only one grammar generates, in the symbols of that grammar. Nothing if the
    /// languages are equal.
    std::optional<Symbols> word;
    bool isInFirst = false;
};

/// Decides the equivalence of two grammars, each right-linear or left-linear, by the subset construction on
/// the disjoint union of their NFAs, which explores the product of their DFAs. Terminals are matched by name,
/// so the tables may differ. Exponential at worst; automatonWork() is a fitting budget. Nothing when a
/// grammar is neither right-linear nor left-linear, or when the budget runs out.
std::optional<RegularComparison> compareRegular(const Grammar& first, const Grammar& second, Budget& budget);

} // namespace gramstep::automata
