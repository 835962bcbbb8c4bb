#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/route/move_text.h"
#include "core/io/text_writer.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Neither the words of a move nor any markup could claim it.
bool mayStandBareInMove(const QString& terminal) {
    const auto isPlain = [](QChar c) { return c.isLetterOrNumber() || QStringView{u"+-*/()=!"}.contains(c); };
    const bool isWord = std::ranges::all_of(terminal, [](QChar c) { return c.isLetterOrNumber(); });
    return !terminal.isEmpty() && (isWord || (terminal.size() == 1 && isPlain(terminal.front()))) &&
           terminal != u"at" && !notation::isEmptyWordName(terminal);
}

QString whereInRule(const Move& move) {
    const Symbols& body = move.rule.body;
    if (move.kind == Move::Kind::Substitute &&
        std::ranges::any_of(SymbolSpan{body}.first(move.position), &Symbol::isVariable))
        return QStringLiteral(" at %1").arg(move.position + 1);
    if (move.kind == Move::Kind::Split && (move.position != 1 || move.length + 1 != body.size()))
        return QStringLiteral(" at %1-%2").arg(move.position + 1).arg(move.position + move.length);
    return {};
}

QString argumentsOf(const Move& move, const SymbolTable& table) {
    switch (move.kind) {
    case Move::Kind::Substitute:
    case Move::Kind::Unit:
    case Move::Kind::Split:
        return ruleInMove(move.rule, table) + whereInRule(move);
    case Move::Kind::Recursion:
        return symbolInMove(move.symbol, table) +
               (move.form == reason::RecursionForm::EpsilonFree ? " epsilon-free" : "");
    case Move::Kind::Epsilon:
        return symbolInMove(move.symbol, table);
    case Move::Kind::Factor:
        return symbolInMove(move.symbol, table) + u' ' + symbolInMove(move.first, table);
    case Move::Kind::Terminal:
        return symbolInMove(move.symbol, table) + (move.position > 0 ? " inner" : "");
    case Move::Kind::Rename:
        return symbolInMove(move.symbol, table) + u' ' +
               (move.name.empty() ? QString{} : variableText(QString::fromStdString(move.name)));
    case Move::Kind::Finish:
        return QString::fromStdString(std::string{move.method->goal} + ' ' + std::string{move.method->id} +
                                      ' ') +
               (move.length == 0 ? QString{} : QString::number(move.length));
    case Move::Kind::Start:
    case Move::Kind::Useless:
        break;
    }
    return {};
}

} // namespace

QStringView keywordOf(Move::Kind kind) {
    constexpr std::array keywords{u"substitute", u"recursion", u"epsilon", u"unit",   u"factor", u"split",
                                  u"terminal",   u"start",     u"useless", u"rename", u"finish"};
    return keywords.at(static_cast<std::size_t>(kind));
}

QString symbolInMove(Symbol symbol, const SymbolTable& table) {
    const QString name = QString::fromStdString(table.name(symbol));
    if (symbol.isVariable())
        return variableText(name);
    const bool isBare = mayStandBareInMove(name) && !table.find(SymbolKind::Variable, table.name(symbol));
    return isBare ? name : notation::quoted(name);
}

QString ruleInMove(const Rule& rule, const SymbolTable& table) {
    QString text = symbolInMove(rule.head, table) + (rule.isEpsilon() ? " -> ε" : " ->");
    for (const Symbol symbol : rule.body)
        text += u' ' + symbolInMove(symbol, table);
    return text;
}

QString moveText(const Move& move, const SymbolTable& table) {
    return (keywordOf(move.kind).toString() + u' ' + argumentsOf(move, table)).trimmed();
}

} // namespace gramstep
