#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"

namespace gramstep {

/// Whether the grammars have the same rules, once variables are renamed and those with the same rules are
/// merged. That proves their languages equal. Rules that the start variable does not reach play no part.
/// False also when the budget runs out.
///
/// It refines a partition of both grammars' variables, so look-alike variables need no search.
bool haveSameRules(const Grammar& first, const Grammar& second, Budget& budget);

/// The grammar in which variables with the same rules are one. Nothing when the budget runs out.
std::optional<Grammar> mergeLookAlikes(const Grammar& grammar, Budget& budget);

} // namespace gramstep
