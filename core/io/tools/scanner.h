#pragma once

#include "core/io/tools/tool_file.h"

namespace gramstep::notation {

struct Lexeme {
    enum class Kind {
        Name,
        /// In single or double quotes.
        Literal,
        /// `%token`, `%%`.
        Directive,
        /// `{…}` and `%{…%}`.
        Code,
        /// `[…]`.
        Bracketed,
        /// `<…>`.
        Tag,
        Sign,
        End,
    };

    Kind kind = Kind::End;
    TextRange range;
    /// As typed.
    QStringView text;

    bool is(Kind other) const { return kind == other; }
    bool is(QStringView spelling) const { return kind != Kind::Literal && text == spelling; }
    /// What stands between a literal's quotes. `\n` stays two characters, since a line end cannot be shown.
    QString content() const;
};

/// Splits a tool's file, leaving out comments and Gramstep's own directives. It stops at Bison's second `%%`.
class Scanner {
public:
    Scanner(Tool tool, QStringView text, Report& report);

    /// Past the end it is a lexeme of that kind.
    const Lexeme& peek(std::size_t ahead = 0) const {
        return lexemes_[std::min(next_ + ahead, lexemes_.size() - 1)];
    }
    const Lexeme& take();
    bool takeIf(const auto& kindOrSpelling) { return peek().is(kindOrSpelling) && take().is(kindOrSpelling); }
    bool isAtEnd() const { return peek().kind == Lexeme::Kind::End; }
    const std::vector<Lexeme>& all() const { return lexemes_; }

private:
    std::vector<Lexeme> lexemes_;
    std::size_t next_ = 0;
};

} // namespace gramstep::notation
