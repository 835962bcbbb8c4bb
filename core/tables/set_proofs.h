#pragma once

#include "core/tables/set_rounds.h"

/// Derivations that prove a member of a set. They follow the steps that found it back through the rounds, so
/// they are short, though not always the shortest. Each takes O(|G|) besides its own size, and gives nothing
/// where the member is none or the derivation has hundreds of steps.
namespace gramstep::tables {

struct Proof {
    /// Each follows from the one before by one rule.
    std::vector<Symbols> forms;
    /// The symbols of the last form that show the claim.
    std::size_t first = 0;
    std::size_t count = 0;
};

/// A ⇒* ε.
std::optional<Proof> proveNullable(const SetRounds& rounds, Symbol variable);
/// A ⇒* aβ for FIRST. For FOLLOW, S ⇒* αAaβ, or S ⇒* αA for the end marker.
std::optional<Proof> proveMember(const SetRounds& rounds, SetKind kind, Symbol variable, Lookahead member);

} // namespace gramstep::tables
