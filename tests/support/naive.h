#pragma once

#include "core/grammar/grammar.h"

#include <set>
#include <string>

namespace gramstep::testing {

/// Words as the names of their terminals, so that grammars with different tables can be compared.
using NamedWord = std::vector<std::string>;
using Language = std::set<NamedWord>;

/// Every word of at most `maxLength` terminals. Deliberately naive, and shares nothing with the product:
/// it applies every rule to all words known so far until nothing new appears.
Language naiveLanguage(const Grammar& grammar, std::size_t maxLength);

NamedWord namesOf(const SymbolTable& table, SymbolSpan word);

} // namespace gramstep::testing
