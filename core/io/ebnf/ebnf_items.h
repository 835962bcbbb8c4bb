#pragma once

#include "core/io/notation/rule_reader.h"

namespace gramstep::notation {

/// A part of a right side in EBNF.
struct EbnfItem {
    enum class Kind {
        /// Symbols in a row, or none for ε.
        Symbols,
        /// A class of characters, one of which is meant.
        Choice,
        /// ISO's `3 *`.
        Count,
        Open,
        Close,
        Bar,
        Postfix,
    };

    Kind kind = Kind::Symbols;
    Span span;
    Symbols symbols;
    /// For the last four kinds.
    QChar sign;
    int count = 0;
};

struct EbnfRule {
    Symbols left;
    std::vector<EbnfItem> items;
};

/// One for each statement.
std::vector<EbnfRule> splitEbnf(const std::vector<Statement>& statements, RuleReader& rules);

} // namespace gramstep::notation
