#include "core/grammar/symbol.h"

namespace gramstep {
namespace {

/// A polynomial hash, so that names that differ in their last character are neighbours in a HashIndex.
std::uint64_t hashOfName(std::string_view name) {
    std::uint64_t hash = 0;
    for (const char character : name)
        hash = hash * 0x100000001B3ULL + static_cast<unsigned char>(character);
    return hash;
}

} // namespace

template <typename Matches>
Symbol SymbolTable::findOrAdd(SymbolKind kind, std::string_view name, Matches matches) {
    const auto next = static_cast<std::uint32_t>(size());
    const std::uint32_t found = byName_.findOrAdd(hashOfName(name), next, [&](std::uint32_t index) {
        return matches(symbols_[index]) && names_[index] == name;
    });
    if (found == next) {
        names_.append(name);
        symbols_.push_back({kind, next});
    }
    return symbols_[found];
}

Symbol SymbolTable::intern(SymbolKind kind, std::string_view name) {
    return findOrAdd(kind, name, [&](Symbol known) { return known == Symbol{kind, known.index()}; });
}

std::optional<Symbol> SymbolTable::freshVariable(std::string_view name) {
    const std::size_t next = size();
    const Symbol symbol = findOrAdd(SymbolKind::Variable, name, [](Symbol) { return true; });
    return symbol.index() == next ? std::optional{symbol} : std::nullopt;
}

std::optional<Symbol> SymbolTable::find(SymbolKind kind, std::string_view name) const {
    const std::uint32_t found = byName_.find(hashOfName(name), [&](std::uint32_t index) {
        return symbols_[index] == Symbol{kind, index} && names_[index] == name;
    });
    return found == HashIndex::none ? std::nullopt : std::optional{symbols_[found]};
}

bool SymbolTable::isTaken(std::string_view name) const {
    return byName_.find(hashOfName(name), [&](std::uint32_t index) { return names_[index] == name; }) !=
           HashIndex::none;
}

} // namespace gramstep
