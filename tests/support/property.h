#pragma once

#include "core/grammar/grammar.h"

#include <functional>

namespace gramstep::testing {

/// The value of GRAMSTEP_SEED, or 1.
std::uint64_t propertySeed();

/// The bounds of a random grammar. ε-rules, unit cycles and useless variables all occur.
struct GrammarShape {
    int variables = 4;
    int terminals = 2;
    int rules = 8;
    int bodyLength = 4;
};

/// Runs `check`, which uses GoogleTest's EXPECT and ASSERT, on `count` seeded random grammars. A failure is
/// reported for the smallest grammar that shows it. The variable GRAMSTEP_SEED picks other grammars.
void forAllGrammars(int count, const std::function<void(const Grammar&)>& check, GrammarShape shape = {});

} // namespace gramstep::testing
