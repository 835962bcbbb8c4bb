#pragma once

#include "core/automata/finite/automaton.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"

namespace gramstep::testing {

/// Runs `check` on seeded random grammars: `count` right-linear ones and as many left-linear ones.
void forAllLinearGrammars(int count, const std::function<void(const Grammar&)>& check);

/// Every accepted word of at most `maxLength` terminals, by following every path of any automaton.
Language naiveLanguage(const automata::Automaton& automaton, std::size_t maxLength);

/// The automaton of a right-linear or left-linear grammar.
automata::Automaton nfaOf(const Grammar& grammar);

} // namespace gramstep::testing
