#pragma once

#include "core/transform/trace.h"

namespace gramstep::practice {

/// A mistake that students make often. The comments say what MistakeInstance's fields hold.
enum class Mistake : std::uint8_t {
    /// `subject` is nullable through other variables, so `cause` also needs `missing`.
    NullableMissed,
    /// `subject` is nullable, but no rule got a variant without it, as `cause` needs `missing`.
    VariantsMissed,
    /// `cause` also needs `missing`.
    CombinationsMissed,
    EmptyWordLost,
    /// ε was to be dropped.
    EmptyWordKept,
    /// `subject` is two or more unit rules away, and its rule `cause` gives `missing`.
    UnitChainMissed,
    /// The unit rule to `subject` was deleted, but its rule `cause` did not give `missing`.
    UnitRuleDropped,
    /// `subject` is unreachable only once the variables that generate nothing are gone.
    UselessOrder,
    PrimeEpsilonMissed,
    /// `cause` should be `missing`, which ends in its own head.
    PrimeLoopMissed,
    /// `subject`, which has other rules too, stands for the terminal of its rule `cause`.
    VariableReused,
    /// Substituting `subject` in `cause` also gives `missing`.
    SubstitutionIncomplete,
    /// `cause` is the common prefix itself, so the new variable needs `missing`, an ε-rule.
    FactorEpsilonMissed,
};

constexpr std::size_t mistakeCount = static_cast<std::size_t>(Mistake::FactorEpsilonMissed) + 1;

/// The mistake's name in JSON and CSV.
std::string_view idOf(Mistake mistake);

/// A mistake at one place of a conversion.
struct MistakeInstance {
    Mistake mistake = Mistake::EmptyWordLost;
    /// Extends the table of the given grammar.
    std::shared_ptr<const SymbolTable> symbols;
    Symbol subject;
    Rule cause;
    Rule missing;
};

/// The step that shows how to do correctly what the mistake gets wrong. Nothing if the trace has no step of
/// that kind.
std::optional<std::size_t> stepThatTeaches(const Trace& trace, const MistakeInstance& instance);

} // namespace gramstep::practice
