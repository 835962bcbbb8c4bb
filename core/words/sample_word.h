#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/phrase_grammar.h"

namespace gramstep::words {

// These list words within work::listing, and parse them within the budget that they are given.

/// A short word that makes a good example: among the first few words of each length, the one whose tree uses
/// the most different rules. Nothing when the language is empty or the budget runs out before any word.
std::optional<Symbols> sampleWord(const Grammar& grammar, Budget& budget);

/// For a grammar of any type. Where it is not context-free, a word that breadth-first rewriting finds early.
std::optional<Symbols> sampleWord(const PhraseGrammar& grammar, Budget& budget);

/// A short word with a tree that repeats a variable, in a grammar in CNF. Nothing when the language is
/// finite.
std::optional<Symbols> pumpableWord(const Grammar& grammar, Budget& budget);

} // namespace gramstep::words
