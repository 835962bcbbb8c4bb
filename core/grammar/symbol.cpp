#include "core/grammar/symbol.h"

namespace gramstep {

Symbol SymbolTable::intern(SymbolKind kind, std::string_view name) {
    if (const auto known = find(kind, name))
        return *known;
    const Symbol symbol{kind, symbols_.size()};
    (kind == SymbolKind::Variable ? variables_ : terminals_).emplace(name, symbol);
    names_.emplace_back(name);
    symbols_.push_back(symbol);
    return symbol;
}

std::optional<Symbol> SymbolTable::find(SymbolKind kind, std::string_view name) const {
    const Lookup& lookup = kind == SymbolKind::Variable ? variables_ : terminals_;
    const auto found = lookup.find(name);
    return found == lookup.end() ? std::nullopt : std::optional{found->second};
}

bool SymbolTable::isTaken(std::string_view name) const {
    return variables_.contains(name) || terminals_.contains(name);
}

} // namespace gramstep
