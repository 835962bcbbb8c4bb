#pragma once

#include "core/io/notation/tokens.h"

namespace gramstep::notation {

/// The text around the rules: titles, labels, `G = (V, Σ, P, S)`, `T = {a, b}`, "Start symbol: S".
class Preamble {
public:
    /// Whether a line declares a tuple, a set or the start variable.
    static bool isDeclaration(QStringView line);

    /// Takes a span out of the tokens.
    void take(Tokens& tokens, Span span, Report& report);

    /// Names that may be the start variable, the likeliest first.
    QStringList startCandidates() const;
    QSet<QString> declaredTerminals() const;

private:
    QString text_;
};

} // namespace gramstep::notation
