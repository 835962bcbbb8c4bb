#pragma once

#include "core/transform/recorder.h"

namespace gramstep {

/// The variables that have rules: first those of TransformOptions::order, then the others as they stand.
Symbols orderedVariables(Recorder& run);

/// Removes the immediate left recursion of one variable. `name` is that of X′, with primes added if it is
/// taken.
void removeImmediateRecursionOf(Recorder& run, Symbol variable, reason::RecursionForm form, std::string name);

/// Names the A′ that removes the immediate recursion of A, given A's position in the order.
using RecursionNamer = std::function<std::string(std::size_t)>;

/// Paull's algorithm: leaves only rules that begin with a terminal or with a variable that comes later in the
/// order.
void removeRecursionAlong(Recorder& run, const Symbols& order, reason::RecursionForm form,
                          const RecursionNamer& name);

} // namespace gramstep
