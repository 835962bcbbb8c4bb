#pragma once

#include "core/grammar/grammar.h"

#include <optional>
#include <stop_token>

namespace gramstep {

/// What is left when the marks of a route are taken off: the grammar is simplified, without ε, and each
/// variable that has one rule is replaced by its body. Nothing if that would pass `maxSize` symbols.
std::optional<Grammar> essenceOf(const Grammar& grammar, std::size_t maxSize, const std::stop_token& stop);

} // namespace gramstep
