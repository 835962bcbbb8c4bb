#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"

namespace gramstep::automata {

struct RegularComparison {
    enum class Verdict : std::uint8_t {
        /// Proved for words of every length.
        Equal,
        OnlyInFirst,
        OnlyInSecond,
        /// A grammar is neither right-linear nor left-linear.
        NotApplicable,
        OutOfBudget,
    };

    Verdict verdict = Verdict::NotApplicable;
    /// A shortest word that only one grammar generates, in the symbols of that grammar.
    Symbols word;
};

/// Decides the equivalence of two grammars, each right-linear or left-linear, by the subset construction on
/// the disjoint union of their NFAs, which explores the product of their DFAs. Terminals are matched by name,
/// so the tables may differ. Exponential at worst; automatonWork() is a fitting budget.
RegularComparison compareRegular(const Grammar& first, const Grammar& second, Budget& budget);

} // namespace gramstep::automata
