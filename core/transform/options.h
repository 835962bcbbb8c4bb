#pragma once

#include "core/grammar/symbol.h"

#include <stop_token>

namespace gramstep {

enum class EmptyWord : std::uint8_t {
    /// An ε-free result has one ε-rule, on a start variable that no body mentions.
    Keep,
    /// The result generates the language without ε.
    Drop,
};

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
