#pragma once

#include "core/automata/pushdown/pushdown.h"
#include "tests/support/naive.h"

#include <functional>

namespace gramstep::testing {

/// Runs `check` on seeded random automata over a and b, with every acceptance, and with moves that read, pop
/// and push nothing or several symbols.
void forAllPushdowns(int count, const std::function<void(const automata::Pushdown&)>& check);

/// The words that some run accepts without its stack growing past `highestStack`. It shares nothing with the
/// product.
Language naiveLanguage(const automata::Pushdown& automaton, std::size_t maxLength, std::size_t highestStack);

} // namespace gramstep::testing
