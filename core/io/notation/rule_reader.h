#pragma once

#include "core/io/notation/name_remarks.h"
#include "core/io/notation/sign_remarks.h"

namespace gramstep::notation {

/// Makes symbols of the sides of rules, and collects the rules.
class RuleReader {
public:
    RuleReader(const Tokens& tokens, const Conventions& conventions, const ReadingOptions& options,
               const Preamble& preamble, SymbolTable& table, Report& report);

    /// Reads a statement whose signs are all terminals. The head is absent where the left side is longer.
    void readPlain(const Statement& statement, std::optional<Symbol> head);

    Symbols readLeftSide(const Statement& statement, std::optional<Symbol> head);
    Symbols readSide(Span side);
    void reserve(std::size_t rules);
    /// Returns false, after an error, once the rules have more symbols than any text that may be read.
    bool add(Production production, TextRange range);

    /// Makes the last remarks, and moves the rules out.
    std::vector<Production> finish(std::vector<TextRange>& ranges);

private:
    Symbols readLongLeftSide(Span left);
    Symbol symbolOf(const Piece& piece);

    const Tokens& tokens_;
    const Conventions& conventions_;
    SymbolTable& table_;
    Report& report_;
    SymbolSplitter splitter_;
    NameRemarks nameRemarks_;
    SignRemarks signRemarks_;
    std::vector<Piece> pieces_;
    std::vector<Production> productions_;
    std::vector<TextRange> ranges_;
    qsizetype symbolCount_ = 0;
};

} // namespace gramstep::notation
