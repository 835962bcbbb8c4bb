#pragma once

#include "core/io/notation/pieces.h"

namespace gramstep::notation {

/// Remarks on the names that could be read otherwise: as one symbol or several, as a variable or a terminal.
class NameRemarks : RuleContext {
public:
    explicit NameRemarks(const RuleContext& context) : RuleContext{context} {}

    void checkSide(Span side, const std::vector<Piece>& pieces);
    void checkLeftSide(Span left, bool isOneVariable);
    /// After the last rule.
    void finish();

private:
    void checkHead(Span span);
    void checkCapital(Span span);
    void checkAngled(Span span);
    void checkWord(Span span);
    void checkSpeltOutWord(Span side);
    void checkCutWords(Span side, const std::vector<Piece>& pieces);
    void suggestSpaces(Span variable);
    Edit quoting(Span span) const;

    bool hasRemarkedOnLetters_ = false;
    GroupedRemark capitals_;
    GroupedRemark angledWithoutRules_;
    GroupedRemark angledAmongBare_;
    GroupedRemark wordsLikeVariables_;
    GroupedRemark cutWords_;
    /// Terminals such as `ab`, which get a remark if `a` and `b` turn out to be terminals too.
    std::vector<Span> plainWords_;
    /// The words that were checked already.
    QSet<QStringView> seen_;
};

} // namespace gramstep::notation
