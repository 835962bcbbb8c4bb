#pragma once

#include "core/parsing/forest.h"

namespace gramstep::parsing {

/// Parses words of any context-free grammar, ε-rules and unit cycles included, in cubic time: see Chart. It
/// is prepared once, in O(|G| log |G|), and may then be used from several threads. Each call gives nothing
/// when its budget runs out.
///
/// A word is made of symbols of the grammar's table, or of a table that extends it.
class Parser {
public:
    explicit Parser(const Grammar& grammar) : grammar_{std::make_shared<const BinaryGrammar>(grammar)} {}

    std::optional<Chart> chart(SymbolSpan word, Budget& budget) const {
        return Chart::fill(grammar_, word, budget);
    }
    std::optional<bool> accepts(SymbolSpan word, Budget& budget) const {
        const auto filled = chart(word, budget);
        return filled ? std::optional{filled->holds(filled->goal())} : std::nullopt;
    }
    std::optional<Forest> parse(SymbolSpan word, Budget& budget) const {
        auto filled = chart(word, budget);
        return filled ? std::optional{Forest{std::move(*filled)}} : std::nullopt;
    }
    /// The word's first tree. Nothing also when it has none.
    std::optional<ParseTree> tree(SymbolSpan word, Budget& budget) const {
        auto forest = parse(word, budget);
        return forest ? forest->tree(0, budget) : std::nullopt;
    }

private:
    std::shared_ptr<const BinaryGrammar> grammar_;
};

} // namespace gramstep::parsing
