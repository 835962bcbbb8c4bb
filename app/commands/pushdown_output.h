#pragma once

#include "app/cli/console.h"
#include "core/automata/pushdown/pushdown.h"

namespace gramstep {

/// In any format but CSV.
void writePushdown(const Console& console, const automata::Pushdown& automaton, const LazyLesson& lesson);

} // namespace gramstep
