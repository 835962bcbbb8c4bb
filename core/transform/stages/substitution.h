#pragma once

#include "core/transform/recorder.h"

namespace gramstep {

/// One step: `rules`, which share their head and the variable at this position, get each body of that
/// variable.
void substituteVariableAt(Recorder& run, const RuleIds& rules, std::size_t position);

/// Substitutes each variable that begins a rule of `head`, one step for each, but not those of the new rules.
void substituteFirstVariablesOf(Recorder& run, Symbol head);

} // namespace gramstep
