#pragma once

#include "core/analysis/sets.h"
#include "core/transform/recorder.h"

namespace gramstep {

/// One step for each round, and one for the round that finds nothing.
void noteRounds(Recorder& run, const Snapshot& snapshot, reason::Set set, const Rounds& rounds);

} // namespace gramstep
