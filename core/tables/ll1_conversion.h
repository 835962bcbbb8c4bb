#pragma once

#include "core/transform/options.h"
#include "core/transform/trace.h"

namespace gramstep::tables {

/// Tries to make any context-free grammar LL(1): removes useless variables and left recursion, factors, and
/// then substitutes the variables that hide a common prefix and factors again, round by round.
///
/// Not every language has an LL(1) grammar, and the rounds need not end. So a trial runs a bounded number of
/// them, and the trace keeps those that leave the fewest conflicts. An Ll1Table of the result tells whether
/// any remain. A grammar that is LL(1) already gets no step. Removing left recursion is exponential at worst.
Trace convertToLl1(const Grammar& grammar, const TransformOptions& options = {});

} // namespace gramstep::tables
