#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"

#include <bit>

namespace gramstep::practice {

/// A set of positions in a word, one bit for each.
using Positions = std::uint64_t;

constexpr Positions onlyAt(std::size_t position) {
    return Positions{1} << position;
}

template <typename Visit>
void forEachPosition(Positions positions, Visit visit) {
    for (; positions != 0; positions &= positions - 1)
        visit(static_cast<std::size_t>(std::countr_zero(positions)));
}

/// Which symbols derive which factors of a short word: a bit-parallel CYK table for any grammar. Unlike a
/// Parser it needs no preparation, which suits a search that asks each grammar about a few words only.
class SpanTable {
public:
    static constexpr std::size_t longestWord = 63;

    /// The table is incomplete if the budget runs out.
    SpanTable(const Grammar& grammar, SymbolSpan word, Budget& budget);

    /// Where the factors end that begin at `from` and that the symbol derives.
    Positions ends(Symbol symbol, std::size_t from) const { return ends_[symbol.index() * width_ + from]; }
    bool derivesWord(Symbol symbol) const { return (ends(symbol, 0) & onlyAt(width_ - 1)) != 0; }

private:
    Positions endsOfBody(const Symbols& body, std::size_t from, std::uint64_t& steps) const;

    std::size_t width_;
    std::vector<Positions> ends_;
};

} // namespace gramstep::practice
