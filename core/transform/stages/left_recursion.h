#pragma once

#include "core/transform/recorder.h"

namespace gramstep {

/// The variables that have rules: first those of TransformOptions::order, then the others as they stand.
Symbols orderedVariables(Recorder& run);

/// Gives the name of the new variable for the immediate recursion of the variable at a position of the order.
using RecursionNamer = std::function<std::string(std::size_t)>;

/// Leaves only rules that begin with a terminal or with a variable that comes later in the order.
void removeRecursionAlong(Recorder& run, const Symbols& order, const RecursionNamer& name);

} // namespace gramstep
