#pragma once

#include "core/grammar/grammar.h"
#include "core/transform/options.h"

namespace gramstep::parsing {

/// The grammar itself if it is in Chomsky normal form. Otherwise its conversion by the default method or,
/// should that exceed `maxSize`, by one with a result of polynomial size. The language stays the same, ε
/// included. Nothing when no method fits.
std::optional<Grammar> inChomskyForm(const Grammar& grammar, std::size_t maxSize = defaultMaxSize,
                                     const std::stop_token& stop = {});

} // namespace gramstep::parsing
