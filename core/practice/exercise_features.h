#pragma once

#include "core/grammar/grammar.h"

namespace gramstep::practice {

/// Something in a grammar that gives a student work, or sets a trap.
enum class Feature : std::uint8_t {
    /// A variable that is nullable only through others.
    IndirectNullable,
    /// A body with two nullable occurrences.
    SeveralNullables,
    /// The language has ε, and a body mentions the start variable.
    NeedsNewStart,
    UnitChain,
    UnitCycle,
    /// A variable that is unreachable only once those that generate nothing are gone.
    OrderMatters,
    /// The generating variables take three rounds to find.
    LateGenerating,
    Recursion,
    ImmediateRecursion,
    IndirectRecursion,
    /// Three alternatives begin alike, and two of them go on alike.
    NestedPrefix,
    /// An alternative is the beginning of another.
    WholePrefix,
};

bool hasFeature(const Grammar& grammar, Feature feature);

} // namespace gramstep::practice
