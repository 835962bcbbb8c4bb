#pragma once

#include "core/io/notation/pieces.h"

namespace gramstep::notation {

/// Remarks on the symbols whose reading was a choice, and says how to get the other reading.
class Doubts {
public:
    Doubts(const Tokens& tokens, const Conventions& conventions, const ReadingOptions& options,
           const SymbolTable& table, Report& report);

    void checkSide(Span side, const std::vector<Piece>& pieces);
    void checkStatement(const Statement& statement, bool hasHead);
    /// After the last rule: `ab` is a doubtful terminal where `a` and `b` are terminals too.
    void checkWordsAgainstLetters();

private:
    void checkAlternatives(const Statement& statement);
    void checkPiece(const Piece& piece, bool isAlone);
    void checkCapital(Span span);
    void checkAngled(Span span);
    void checkWord(Span span);
    void checkSign(Span span, bool isAlone);
    void checkSpeltOutWord(Span side);
    void checkCutWords(Span side, const std::vector<Piece>& pieces);
    void checkEbnf(const std::vector<Piece>& pieces);
    void remarkOnEbnf(Span span);
    bool headsRule(QStringView name) const { return conventions_.headsRule(table_, name); }
    Fix quoteFix(Span span) const;

    const Tokens& tokens_;
    const Conventions& conventions_;
    const ReadingOptions& options_;
    const SymbolTable& table_;
    Report& report_;
    bool hasQuotes_;
    bool mayUseSlashAsBar_;
    bool hasRemarkedOnEbnf_ = false;
    bool hasRemarkedOnLetters_ = false;
    bool hasPlainArrow_ = false;
    std::vector<Span> plainWords_;
    /// The names that were checked already.
    QSet<QStringView> seen_;
};

} // namespace gramstep::notation
