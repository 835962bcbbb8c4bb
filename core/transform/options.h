#pragma once

#include "core/grammar/symbol.h"
#include "core/transform/empty_word.h"

#include <stop_token>

namespace gramstep {

constexpr std::size_t defaultMaxSize = 2'000'000;

struct TransformOptions {
    EmptyWord emptyWord = EmptyWord::Keep;
    /// For the methods that number the variables. Those that it leaves out follow, as typed.
    Symbols order;
    /// The most symbols that a grammar may have during the run.
    std::size_t maxSize = defaultMaxSize;
    std::stop_token stop;
};

} // namespace gramstep
