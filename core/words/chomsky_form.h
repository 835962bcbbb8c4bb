#pragma once

#include "core/grammar/grammar.h"
#include "core/transform/options.h"

namespace gramstep {

/// The grammar itself if it is in CNF. Otherwise its conversion by the default method or, should that grow
/// too large, by a frugal one. The language stays the same, ε included. Nothing when no method fits.
std::optional<Grammar> inChomskyForm(const Grammar& grammar, std::size_t maxSize = defaultMaxSize,
                                     const std::stop_token& stop = {});

} // namespace gramstep
