#pragma once

#include "core/transform/recorder.h"

namespace gramstep {

/// The variables that have rules: first those of TransformOptions::order, then the others as they stand.
Symbols orderedVariables(Recorder& run);

/// Names the A′ that removes the immediate recursion of A, given A's position in the order.
using RecursionNamer = std::function<std::string(std::size_t)>;

/// Paull's algorithm: leaves only rules that begin with a terminal or with a variable that comes later in the
/// order.
void removeRecursionAlong(Recorder& run, const Symbols& order, const RecursionNamer& name);

} // namespace gramstep
