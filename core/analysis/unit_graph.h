#pragma once

#include "core/analysis/components.h"
#include "core/grammar/grammar.h"

namespace gramstep {

/// Has an edge (A, B) for each unit rule, or chain rule, A → B. The unit closure of A is what A reaches in
/// it.
Successors unitGraph(const Grammar& grammar);

} // namespace gramstep
