#pragma once

#include "core/grammar/chunked_vector.h"
#include "core/grammar/hash_index.h"
#include "core/grammar/small_vector.h"

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gramstep {

enum class SymbolKind : std::uint8_t { Terminal, Variable };

/// A variable or a terminal. Its name is in the SymbolTable that made it.
class Symbol {
public:
    constexpr Symbol() = default;
    constexpr Symbol(SymbolKind kind, std::size_t index)
        : bits_{static_cast<std::uint32_t>(index << 1U) | static_cast<std::uint32_t>(kind)} {}

    constexpr bool isVariable() const { return (bits_ & 1U) != 0; }
    constexpr bool isTerminal() const { return !isVariable(); }
    /// The position in its table. Variables and terminals are numbered together, without gaps.
    constexpr std::size_t index() const { return bits_ >> 1U; }

    constexpr bool operator==(const Symbol&) const = default;
    constexpr std::strong_ordering operator<=>(const Symbol&) const = default;

private:
    std::uint32_t bits_ = 0;
};

/// A side of a rule, a sentential form or a word. The empty string is ε.
using Symbols = SmallVector<Symbol>;
using SymbolSpan = std::span<const Symbol>;

/// One number for two symbols, as the key of a hash table.
constexpr std::uint64_t pairKey(Symbol first, Symbol second) {
    return (std::uint64_t{first.index()} << 32U) | second.index();
}

struct SymbolsHash {
    std::size_t operator()(SymbolSpan symbols) const noexcept {
        std::uint64_t hash = symbols.size();
        for (const Symbol symbol : symbols)
            hash = (hash ^ (hash >> 29U) ^ symbol.index()) * 0x9E3779B97F4A7C15ULL + 1;
        return static_cast<std::size_t>(hash);
    }
};

/// Interns UTF-8 names. A variable and a terminal may share a name.
///
/// In a variable's name, `_` starts an index and `'` is a prime: `S_0`, `X_a`, `E'`.
class SymbolTable {
public:
    Symbol intern(SymbolKind kind, std::string_view name);
    Symbol variable(std::string_view name) { return intern(SymbolKind::Variable, name); }
    Symbol terminal(std::string_view name) { return intern(SymbolKind::Terminal, name); }
    /// A new variable, or nothing if the name is taken.
    std::optional<Symbol> freshVariable(std::string_view name);

    std::optional<Symbol> find(SymbolKind kind, std::string_view name) const;
    /// Whether a symbol of either kind has this name.
    bool isTaken(std::string_view name) const;

    const std::string& name(Symbol symbol) const { return names_[symbol.index()]; }
    /// Every symbol, by index.
    const Symbols& all() const { return symbols_; }
    std::size_t size() const { return symbols_.size(); }

private:
    /// The first symbol of this name that `matches`, or else a new one.
    template <typename Matches>
    Symbol findOrAdd(SymbolKind kind, std::string_view name, Matches matches);

    ChunkedVector<std::string> names_;
    Symbols symbols_;
    /// Symbols of one name share their hash, so one search tells whether a name is taken.
    HashIndex byName_;
};

} // namespace gramstep

template <>
struct std::hash<gramstep::Symbol> {
    std::size_t operator()(gramstep::Symbol symbol) const noexcept { return symbol.index(); }
};
