#pragma once

#include "core/transform/methods.h"

namespace gramstep::practice {

/// Different exercises, each with an infinite language, by rejection sampling from random grammars. They
/// depend on goal, level and seed alone, on every platform, and a longer list begins with the shorter one.
/// There are fewer than `count` only when the level has no more to give or the work is stopped, and none for
/// an unknown goal or level.
std::vector<Grammar> makeExercises(std::string_view goal, int level, std::uint64_t seed,
                                   std::size_t count = 1, const std::stop_token& stop = {});

} // namespace gramstep::practice
