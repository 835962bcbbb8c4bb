#include "core/io/notation/preamble.h"

#include "core/io/notation/lines.h"

#include <QRegularExpression>

namespace gramstep::notation {
namespace {

/// More than any heading needs. The limit bounds the time of the searches below.
constexpr qsizetype longestPreamble = 4000;

QRegularExpressionMatch matchStartSentence(const QString& text) {
    static const QRegularExpression sentence{
        QStringLiteral(R"(\b(?|(?:start|starting|initial|inicial|axiom|axioma|partida)\b(?: \w+){0,2}?)"
                       R"((?: *[:=] *| (?:is|es|é) )(<[^>]+>|[\w']+)|([\w']+) (?:is|es|é) (?:\w+ ){1,2}?)"
                       R"((?:start|initial|inicial|axioma)))"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption};
    return sentence.match(text);
}

} // namespace

bool Preamble::isDeclaration(QStringView line) {
    static const QRegularExpression setOrTuple{
        QStringLiteral(R"(^(?:\S+ +)?[^ =]{1,12} *= *(?:\{[^|]*\}|[(<⟨](?:[^,]+,){3}.*)[ ,;.]*$)")};
    const QString text = beginning(line, longestPreamble);
    return setOrTuple.match(text).hasMatch() || matchStartSentence(text).hasMatch();
}

void Preamble::take(Tokens& tokens, Span span, Report& report) {
    for (qsizetype at = span.begin; at < span.end && text_.size() < longestPreamble; ++at) {
        if (tokens[at] == Tokens::angled)
            text_ += u'<' + tokens.name(at) + u'>';
        else
            text_ += tokens[at] == Tokens::quoted ? tokens.name(at) : QString{tokens[at]};
    }
    text_ += u'\n';
    // Piece by piece, since comments and directives may lie between the lines.
    for (Span rest = tokens.trimmed(span); !rest.isEmpty();) {
        const qsizetype end = tokens.find(u'\n', rest);
        report.highlight(tokens.range(Span{rest.begin, end}), Highlight::Role::Comment);
        rest = tokens.trimmed({end, rest.end});
    }
    tokens.blank(span);
}

QStringList Preamble::startCandidates() const {
    static const QRegularExpression set{QStringLiteral(R"(\{[^{}]*\})")};
    static const QRegularExpression tuple{QStringLiteral(R"([(<⟨][^,()]+,[^,()]+,([^,()]+),([^,()]+)[)>⟩])")};
    if (text_.isEmpty())
        return {};
    QStringList names{matchStartSentence(text_).captured(1)};
    // Books write (V, Σ, P, S) and (V, Σ, S, P).
    const auto parts = tuple.match(QString{text_}.replace(set, QStringLiteral("{}")));
    const QString third = parts.captured(1).trimmed();
    const QString fourth = parts.captured(2).trimmed();
    const auto namesRules = [](const QString& part) { return part == u"P" || part == u"R" || part == u"{}"; };
    names += namesRules(fourth) && !namesRules(third) ? third : fourth;
    for (QString& name : names) {
        if (name.startsWith(u'<') && name.endsWith(u'>'))
            name = name.sliced(1, name.size() - 2);
    }
    names.removeAll(QString{});
    return names;
}

QSet<QString> Preamble::declaredTerminals() const {
    // Other sets, such as L = {ab, aabb}, do not list symbols.
    static const QRegularExpression alphabet{QStringLiteral(R"((?:[TΣ∑t] *= *|\} *, *)\{([^{}]*)\})")};
    QSet<QString> names;
    for (const QRegularExpressionMatch& set : alphabet.globalMatch(text_)) {
        for (const QString& member : set.captured(1).split(u','))
            names.insert(member.trimmed());
    }
    return names;
}

} // namespace gramstep::notation
