#pragma once

#include "core/grammar/symbol.h"

namespace gramstep {

/// A value for every symbol; `T{}` until one is set. Writing to a later symbol moves all values.
template <typename T>
class SymbolMap {
public:
    SymbolMap() = default;
    explicit SymbolMap(const SymbolTable& table) : values_(table.size()) {}

    T& operator[](Symbol symbol) {
        if (symbol.index() >= values_.size()) [[unlikely]]
            growTo(symbol.index());
        return values_[symbol.index()];
    }
    const T& operator[](Symbol symbol) const {
        static const T unset{};
        return symbol.index() < values_.size() ? values_[symbol.index()] : unset;
    }

private:
    void growTo(std::size_t index);

    std::vector<T> values_;
};

/// Symbols are made one at a time, so it grows by more than is asked.
template <typename T>
void SymbolMap<T>::growTo(std::size_t index) {
    values_.resize(index + 16);
}

/// A set of symbols that remembers the order in which they joined.
class SymbolSet {
public:
    SymbolSet() = default;
    /// Empty, with room for the table's symbols.
    explicit SymbolSet(const SymbolTable& table) : isMember_{table} {}

    /// Returns whether the symbol is new.
    bool insert(Symbol symbol) {
        if (contains(symbol))
            return false;
        isMember_[symbol] = 1;
        members_.push_back(symbol);
        return true;
    }
    bool contains(Symbol symbol) const { return isMember_[symbol] != 0; }
    const Symbols& members() const { return members_; }
    std::size_t size() const { return members_.size(); }
    bool empty() const { return members_.empty(); }

private:
    SymbolMap<std::uint8_t> isMember_;
    Symbols members_;
};

} // namespace gramstep
