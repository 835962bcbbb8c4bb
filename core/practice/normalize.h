#pragma once

#include "core/grammar/grammar.h"

#include <optional>
#include <stop_token>

namespace gramstep::practice {

/// Simplifies a grammar, drops ε, and inlines the variables that have a single rule, so that the results of
/// different methods can be compared. This is a heuristic, not a canonical form. It costs what the method
/// `simplify` does. Nothing if that exceeds `maxSize` symbols or is stopped.
std::optional<Grammar> normalize(const Grammar& grammar, std::size_t maxSize, const std::stop_token& stop);

} // namespace gramstep::practice
