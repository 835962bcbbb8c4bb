#pragma once

#include "core/transform/trace.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// Says so if a step brings back an earlier grammar, or a kind of rule that the form forbids and that earlier
/// steps had removed. Empty otherwise.
Text setbackOf(const Trace& trace, std::size_t number, Form form, const Notation& notation);

} // namespace gramstep
