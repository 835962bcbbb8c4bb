#pragma once

#include "core/practice/repair/repair.h"
#include "core/practice/repair/word_lattice.h"

namespace gramstep::practice {

/// A half-repaired answer that has no known word too many, but lacks some.
struct Shortfall {
    const Grammar& grammar;
    const Samples& samples;
    /// What led from the answer to `grammar`.
    const Edit& edit;
    /// Shortest first, and not empty.
    std::span<const Symbols> missing;
    /// One more rule has to give all of them.
    bool isLastChance = false;
};

/// The rules worth adding, the most promising first. Each helps with the first missing word. They are taken
/// from that word's lattice, from the rules one slip away from a removed one, from the bodies that the
/// grammar has, and from `suggested`.
std::vector<Rule> promisingRules(const Shortfall& shortfall, const RuleShape& shape,
                                 std::span<const Rule> suggested, TargetLanguage& target, Budget& budget);

/// Rules for a new variable, to stand for a part of a rule that does not have the shape.
std::vector<Rule> abbreviationsFor(const Rule& rule, const RuleShape& shape, Symbol fresh);

} // namespace gramstep::practice
