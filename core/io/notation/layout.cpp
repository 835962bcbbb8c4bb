#include "core/io/notation/layout.h"

#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"

#include <QRegularExpression>

#include <algorithm>

namespace gramstep::notation {
namespace {

void dropDecoration(Tokens& tokens, Span span, Report& report) {
    report.highlight(tokens.range(span), Highlight::Role::Comment);
    tokens.blank(span);
}

/// In a line that began with a number, each further number before a head begins another line.
void breakAtFurtherNumbers(Tokens& tokens, Span line, Report& report) {
    static const QRegularExpression number{
        QStringLiteral(R"([,;]? (?:\(\d{1,4}\)|\d{1,4}[.)])(?= {0,9}[^ |→]{1,40} {0,9}→))")};
    if (tokens.text(line).count(Tokens::arrow) < 2)
        return;
    for (auto matches = number.globalMatch(tokens.text(line).toString()); matches.hasNext();) {
        const auto match = matches.next();
        dropDecoration(tokens, {line.begin + match.capturedStart(), line.begin + match.capturedEnd()},
                       report);
        tokens.set(line.begin + match.capturedStart(), u'\n');
    }
}

/// `1.`, `(2)`, `a)`, `R3:` or a bullet before a rule.
void dropRuleNumbers(Tokens& tokens, QStringView arrows, Report& report) {
    static const QRegularExpression number{QStringLiteral(
        R"(^(?:[•◦▪‣●■➢▶►▸✓✔❑❖□①-⑳] *|[-*·>] +)?(?:\((?:\d+|[a-z]|[ivx]+|[RP]\d+)\)|\[\d+\]|\d+(?:\.\d+)*(?:\.-|[.):º]| ?- )|)"
        R"((?:[A-Za-z]|[ivx]+|[IVX]+|[RrPp]\d+)(?:\)|\. ))?)")};
    for (const Span line : tokens.lines()) {
        const QStringView text = tokens.text(line);
        if (text.front().isLetter() && tokens.isBlank(line.begin + wordLength(text)))
            continue;
        const Span label{line.begin, line.begin + number.match(beginning(text, 20)).capturedLength()};
        const QStringView rest = tokens.text({label.end, line.end}).trimmed();
        const auto isArrow = [&](QChar c) { return arrows.contains(c); };
        if (!label.isEmpty() && !rest.isEmpty() && !isArrow(rest.front()) &&
            (rest.front() == Tokens::bar || std::ranges::any_of(rest, isArrow))) {
            dropDecoration(tokens, label, report);
            breakAtFurtherNumbers(tokens, line, report);
        }
    }
}

/// The `1` of `1 S → a` and the `(1)` of `S → a (1)` might be terminals. They are numbers if every rule has
/// one, and they count upwards.
template <typename Locate>
void dropCountingNumbers(Tokens& tokens, Report& report, Locate locate) {
    std::vector<Span> numbers;
    int last = -1;
    for (const Span line : tokens.lines()) {
        const bool isRule = tokens.text(line).contains(Tokens::arrow);
        if (!isRule && (numbers.empty() || !tokens.text(line).contains(Tokens::bar)))
            continue;
        const auto [span, digits] = locate(line);
        bool isNumber = false;
        const int value = digits.toInt(&isNumber);
        if (isNumber && value > last) {
            last = value;
            numbers.push_back(span);
        } else if (isRule) {
            return;
        }
    }
    if (numbers.size() > 1) {
        for (const Span span : numbers)
            dropDecoration(tokens, span, report);
    }
}

void dropBareNumbers(Tokens& tokens, Report& report) {
    dropCountingNumbers(tokens, report, [&](Span line) {
        const Span first = tokens.firstChunk(line);
        const bool isHead = tokens[tokens.firstChunk({first.end, line.end}).begin] == Tokens::arrow;
        return std::pair{first, isHead ? QStringView{} : tokens.text(first)};
    });
    dropCountingNumbers(tokens, report, [&](Span line) {
        const qsizetype open = tokens.text(line).lastIndexOf(u" (");
        const Span last{line.begin + open + 1, line.end};
        const bool isBracketed = open > 0 && tokens[line.end - 1] == u')';
        return std::pair{last, isBracketed ? tokens.text({last.begin + 1, last.end - 1}) : QStringView{}};
    });
}

/// The `:`, `:=` or `=` that follows the first name of a span, if one does.
Span signAfterName(const Tokens& tokens, Span span) {
    qsizetype at = tokens.trimmed(span).begin;
    while (at < span.end && !tokens.isBlank(at) && !QStringView{u":=|;"}.contains(tokens[at]))
        ++at;
    while (at < span.end && tokens.isBlank(at))
        ++at;
    if (at == span.end || (tokens[at] != u':' && tokens[at] != u'='))
        return {};
    return {at, at + (tokens[at] == u':' && tokens[at + 1] == u'=' ? 2 : 1)};
}

void markSignsAsArrows(Tokens& tokens) {
    const std::vector<Span> lines = tokens.lines();
    const auto countLines = [&](QChar sign) {
        return std::ranges::count_if(lines, [&](Span line) {
            const Span found = signAfterName(tokens, line);
            return !found.isEmpty() && tokens[found.begin] == sign &&
                   !Preamble::isDeclaration(tokens.text(line));
        });
    };
    const QChar sign = countLines(u':') > countLines(u'=') ? u':' : u'=';
    bool isFirst = true;
    for (const Span& line : lines) {
        const Span first = signAfterName(tokens, line);
        const bool isHeading = first.end == line.end && &line != &lines.back() &&
                               !signAfterName(tokens, *(&line + 1)).isEmpty() && sign == u':';
        const bool declares = tokens.text(line).contains(u',') && Preamble::isDeclaration(tokens.text(line));
        if (isFirst && (isHeading || declares))
            continue;
        for (qsizetype begin = line.begin; begin < line.end;) {
            const qsizetype end = tokens.find(u';', {begin, line.end});
            const Span found = signAfterName(tokens, {begin, end});
            if (!found.isEmpty() && tokens[found.begin] == sign &&
                (begin == line.begin || !first.isEmpty())) {
                tokens.fold(found, Tokens::arrow);
                isFirst = false;
            }
            begin = end + 1;
        }
    }
}

/// The innermost `{` of a span that is still open at its end, or the end.
qsizetype openBrace(const Tokens& tokens, Span span) {
    for (qsizetype at = span.end - 1, depth = 0; at >= span.begin; --at) {
        depth += tokens[at] == u'}' ? 1 : 0;
        if (tokens[at] == u'{' && depth-- == 0)
            return at;
    }
    return span.end;
}

qsizetype closingBrace(const Tokens& tokens, qsizetype open) {
    for (qsizetype at = open, depth = 0; at < tokens.size(); ++at) {
        depth += tokens[at] == u'{' ? 1 : 0;
        if (tokens[at] == u'}' && --depth == 0)
            return at;
    }
    return tokens.size();
}

/// What stands before the opening brace and after the closing one belongs to the preamble.
bool dropBraces(Tokens& tokens, Preamble& preamble, Report& report) {
    qsizetype from = 0;
    while (from < tokens.size()) {
        const qsizetype arrow = tokens.find(Tokens::arrow, {from, tokens.size()});
        const qsizetype open = openBrace(tokens, {from, arrow});
        if (open == arrow || arrow == tokens.size())
            break;
        const qsizetype close = closingBrace(tokens, open);
        preamble.take(tokens, {from, open + 1}, report);
        tokens.set(open, u'\n');
        from = close;
        if (close < tokens.size() && !tokens.text({close, tokens.size()}).contains(Tokens::arrow))
            preamble.take(tokens, {close, tokens.size()}, report);
        else if (close < tokens.size())
            preamble.take(tokens, {close, close + 1}, report);
    }
    return from > 0;
}

/// The `P:` of `P: S → a`.
void dropLabels(Tokens& tokens, Preamble& preamble, Report& report) {
    for (const Span line : tokens.lines()) {
        const qsizetype arrow = tokens.find(Tokens::arrow, line);
        if (arrow == line.end || tokens[line.begin] == Tokens::bar)
            continue;
        for (qsizetype at = tokens.trimmed({line.begin, arrow}).end - 2; at > line.begin; --at) {
            const bool endsLabel = (tokens[at] == u':' || tokens[at] == u'=') && tokens[at - 1] != u'_';
            if (endsLabel && !tokens[at + 1].isLower()) {
                preamble.take(tokens, {line.begin, at + 1}, report);
                break;
            }
        }
    }
}

} // namespace

bool clearLayout(Tokens& tokens, Preamble& preamble, Report& report) {
    const bool hasArrows = tokens.text().contains(Tokens::arrow);
    dropRuleNumbers(tokens, hasArrows ? u"→" : u":=", report);
    if (!hasArrows)
        markSignsAsArrows(tokens);
    const bool isBraced = dropBraces(tokens, preamble, report);
    dropLabels(tokens, preamble, report);
    dropBareNumbers(tokens, report);
    return isBraced;
}

} // namespace gramstep::notation
