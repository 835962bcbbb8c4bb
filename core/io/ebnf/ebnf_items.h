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

/// Tells operators from terminals, by the dialect that the whole text shows.
class EbnfSplitter {
public:
    EbnfSplitter(const Tokens& tokens, const std::vector<Statement>& statements,
                 const Conventions& conventions, RuleReader& rules, SymbolTable& table, Report& report);

    std::vector<EbnfItem> cut(Span right);
    bool quotesTerminals() const { return quotesTerminals_; }

private:
    /// Each of these takes what stands at the position, or returns false.
    bool takeClass();
    bool takeRange();
    bool takeIsoConstruct();
    bool takeOperator();

    Span classContent(qsizetype open) const;
    bool followsOperand() const;
    qsizetype nextVisible(qsizetype from) const;
    void endSymbols();
    bool take(EbnfItem item);
    bool takeChoice(Span span, const std::optional<QStringList>& members);

    const Tokens& tokens_;
    const Conventions& conventions_;
    RuleReader& rules_;
    SymbolTable& table_;
    Report& report_;
    bool quotesTerminals_;
    bool isIso_ = false;
    /// Square brackets are classes of characters, as in W3C's dialect, unless they hold symbols.
    bool hasClasses_ = false;
    qsizetype classMembers_ = 0;

    std::vector<EbnfItem> items_;
    /// The symbols that are not yet an item begin at `from_`.
    qsizetype from_ = 0;
    qsizetype at_ = 0;
    qsizetype end_ = 0;
};

} // namespace gramstep::notation
