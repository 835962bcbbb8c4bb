#include "core/grammar/symbol.h"

namespace gramstep {

Symbol SymbolTable::intern(SymbolKind kind, std::string_view name) {
    if (const auto known = find(kind, name))
        return *known;
    const Symbol symbol{kind, symbols_.size()};
    byName_.set(std::hash<std::string_view>{}(name), static_cast<std::uint32_t>(symbol.index()),
                [](std::uint32_t) { return false; });
    names_.emplace_back(name);
    symbols_.push_back(symbol);
    return symbol;
}

std::optional<Symbol> SymbolTable::find(SymbolKind kind, std::string_view name) const {
    const std::uint32_t found = byName_.find(std::hash<std::string_view>{}(name), [&](std::uint32_t index) {
        return symbols_[index] == Symbol{kind, index} && names_[index] == name;
    });
    return found == HashIndex::none ? std::nullopt : std::optional{symbols_[found]};
}

bool SymbolTable::isTaken(std::string_view name) const {
    return byName_.find(std::hash<std::string_view>{}(name),
                        [&](std::uint32_t index) { return names_[index] == name; }) != HashIndex::none;
}

} // namespace gramstep
