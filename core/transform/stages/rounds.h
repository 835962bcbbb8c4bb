#pragma once

#include "core/analysis/sets.h"
#include "core/transform/recorder.h"

namespace gramstep {

/// One step for each round, and one for the round that finds nothing. The rounds must be those of the current
/// grammar. Returns the variables that they found.
SymbolSet noteRounds(Recorder& run, reason::Set set, const Rounds& rounds);

} // namespace gramstep
