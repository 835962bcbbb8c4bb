#pragma once

#include "core/transform/trace.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// What a stage found on its way, a line each: its sets, the unit closures, the order in which it worked.
std::vector<Text> stageFindings(const Trace& trace, const Notation& notation, const Section& stage);

} // namespace gramstep
