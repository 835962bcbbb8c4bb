#pragma once

#include "core/grammar/grammar.h"

#include <string>
#include <string_view>

namespace gramstep::testing {

/// Reads `S -> a S b | ε; A -> a` without the product's reader. Spaces separate symbols, `;` separates
/// rules, and a name that begins with a capital is a variable.
Grammar grammarOf(std::string_view text);
/// Reads terminals separated by spaces. They must be in the grammar's table.
Symbols wordOf(const Grammar& grammar, std::string_view text);
Symbol variableOf(const Grammar& grammar, std::string_view name);
/// Every string of the grammar's terminals, up to a length.
std::vector<Symbols> allStrings(const Grammar& grammar, std::size_t maxLength);

/// The notation of grammarOf().
std::string textOf(const Grammar& grammar);
std::string textOf(const SymbolTable& table, const Rule& rule);
std::string textOf(const SymbolTable& table, SymbolSpan symbols);

} // namespace gramstep::testing
