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
        if (symbol.index() == values_.size())
            values_.emplace_back();
        else if (symbol.index() > values_.size())
            values_.resize(symbol.index() + 1);
        return values_[symbol.index()];
    }
    const T& operator[](Symbol symbol) const {
        static const T unset{};
        return symbol.index() < values_.size() ? values_[symbol.index()] : unset;
    }

private:
    std::vector<T> values_;
};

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
