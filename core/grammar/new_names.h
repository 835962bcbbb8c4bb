#pragma once

#include "core/grammar/symbol.h"

#include <map>

namespace gramstep {

/// A variable that is new to the table: `name`, with as many primes as that takes.
Symbol newVariable(SymbolTable& table, std::string name);

/// S_0, for a start variable S.
Symbol newStartVariable(SymbolTable& table, Symbol old);

/// A variable's name without its primes and its numeric index: `A` for `A_1'`.
std::string stemOf(std::string_view name);

/// Makes A_1, A_2, … for each stem, skipping the names that are taken.
class IndexedNames {
public:
    Symbol next(SymbolTable& table, const std::string& stem);

private:
    std::map<std::string, std::size_t> lastIndex_;
};

} // namespace gramstep
