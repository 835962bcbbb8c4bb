#include "core/io/tools/rule_emitter.h"

#include "core/io/notation/lines.h"
#include "core/io/tr.h"

namespace gramstep::notation {

void RuleEmitter::skipTo(qsizetype offset) {
    if (const QStringView skipped = text_.sliced(done_, offset - done_).trimmed(); skipped != u";")
        report_.highlight({skipped.data() - text_.data(), skipped.size()}, Highlight::Role::Comment);
}

void RuleEmitter::endSymbol(const Lexeme& lexeme) {
    skipTo(lexeme.range.offset);
    done_ = lexeme.range.offset + lexeme.range.length;
    if (!statements.empty())
        statements.back().end = tokens.size();
    tokens.add(u' ', {done_, 0});
}

void RuleEmitter::beginRule(const Lexeme& head, const Lexeme& colon) {
    tokens.add(u'\n', {head.range.offset, 0});
    statements.push_back({.left = {tokens.size(), tokens.size() + head.text.size()}});
    addUnquoted(head);
    statements.back().arrow = tokens.size();
    tokens.add(Tokens::arrow, colon.range);
    endSymbol(colon);
}

void RuleEmitter::addUnquoted(const Lexeme& lexeme) {
    const qsizetype first = tokens.size();
    tokens.addAsTyped({lexeme.range.offset, lexeme.text.size()});
    for (qsizetype at = first; at < tokens.size(); ++at)
        if (const QChar token = tokens[at];
            token.unicode() >= Tokens::quoted || !(token.isPrint() || token.isSurrogate()))
            tokens.set(at, Tokens::unreadable);
    endSymbol(lexeme);
}

void RuleEmitter::addTerminal(const Lexeme& lexeme, const QString& name) {
    if (name.isEmpty())
        tokens.add(u'ε', lexeme.range);
    else
        tokens.addNamed(Tokens::quoted, name, lexeme.range);
    endSymbol(lexeme);
}

void RuleEmitter::refuse(const Lexeme& lexeme) {
    report_.error(lexeme.range, Tr::tr("%1 belongs to no rule. A rule begins with a name and a colon.")
                                    .arg(excerpt(lexeme.text.first(lineEnd(lexeme.text, 0)))));
}

} // namespace gramstep::notation
