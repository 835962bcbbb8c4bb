#pragma once

#include "core/io/tools/scanner.h"

namespace gramstep::notation {

/// Writes the lexemes that belong to rules as tokens. All that lies between them is shown as a comment.
class RuleEmitter {
public:
    RuleEmitter(QStringView text, Report& report) : tokens{text}, text_{text}, report_{report} {}

    void beginRule(const Lexeme& head, const Lexeme& colon);
    /// A name or sign whose meaning the reader decides.
    void addUnquoted(const Lexeme& lexeme);
    /// An empty name gives the empty word.
    void addTerminal(const Lexeme& lexeme, const QString& name);
    /// After the last rule.
    void finish() { skipTo(text_.size()); }

    /// Where the first thing stands that was left out on purpose.
    void leaveOut(const Lexeme& lexeme) { firstLeftOut = firstLeftOut.value_or(lexeme.range); }
    void refuse(const Lexeme& lexeme);

    Tokens tokens;
    std::vector<Statement> statements;
    std::optional<TextRange> firstLeftOut;

private:
    void skipTo(qsizetype offset);
    void endSymbol(const Lexeme& lexeme);

    QStringView text_;
    Report& report_;
    qsizetype done_ = 0;
};

void readBisonRules(Scanner& scanner, RuleEmitter& rules, ReadingOptions& options);
void readAntlrRules(Scanner& scanner, RuleEmitter& rules, Report& report);

} // namespace gramstep::notation
