#include "core/io/notation/directive_lines.h"

#include "core/io/directives.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

bool isOneOf(const DirectiveLine& directive, const QString& first, const QString& second, Report& report) {
    if (directive.value.toLower() == first || directive.value.toLower() == second)
        return true;
    report.error(directive.line,
                 Tr::tr("%1 must be followed by %2 or %3.").arg(u'%' + directive.name, first, second));
    return false;
}

/// Returns whether the directive is one of the reader's own.
bool setOption(const DirectiveLine& directive, ReadingOptions& options, Report& report) {
    if (directive.name == u"start") {
        const QStringList names = readVariableList(directive.value);
        if (names.size() == 1) {
            options.start = names.front();
            options.startRange = directive.valueRange;
        } else {
            report.error(directive.line, Tr::tr("%1 must be followed by one variable.").arg(u"%start"));
        }
    } else if (directive.name == u"symbols") {
        if (isOneOf(directive, "letters", "words", report))
            options.spacing = directive.value.toLower() == u"words" ? ReadingOptions::Spacing::Words
                                                                    : ReadingOptions::Spacing::Letters;
    } else if (directive.name == u"epsilon") {
        for (const QString& spelling : directive.value.simplified().split(u' ', Qt::SkipEmptyParts))
            options.emptyWords += readQuoted(spelling).value_or(Quoted{spelling}).content;
    } else {
        return false;
    }
    return true;
}

void setLessonDirective(const DirectiveLine& directive, Directives& directives, Report& report) {
    if (directive.name == u"title") {
        directives.title = directive.value;
    } else if (directive.name == u"note") {
        directives.note += directives.note.isEmpty() ? directive.value : u' ' + directive.value;
    } else if (directive.name == u"goal") {
        const QStringList words = directive.value.simplified().split(u' ');
        directives.goal = words.value(0);
        directives.method = words.value(1);
    } else if (directive.name == u"word") {
        directives.words += directive.value;
    } else if (directive.name == u"order") {
        directives.order = readVariableList(directive.value);
    } else if (directive.name == u"empty-word") {
        if (isOneOf(directive, "keep", "drop", report))
            directives.emptyWord = directive.value.toLower();
    } else {
        report.remark(directive.line, Tr::tr("%1 is not a known directive. It is kept, but has no effect.")
                                          .arg(excerpt(u'%' + directive.name)));
    }
}

} // namespace

qsizetype lineEnd(QStringView source, qsizetype from) {
    return std::find_if(source.begin() + from, source.end(), [](QChar c) { return isLineEnd(c); }) -
           source.begin();
}

qsizetype indentation(QStringView line) {
    const auto isVisible = [](QChar c) { return !c.isSpace() && c.category() != QChar::Other_Format; };
    return std::ranges::find_if(line, isVisible) - line.begin();
}

std::optional<DirectiveLine> directiveOn(QStringView source, TextRange line) {
    QStringView text = source.sliced(line.offset, line.length);
    text = text.sliced(indentation(text));
    if (text.size() < 2 || text.front() != u'%' || !text[1].isLetter())
        return std::nullopt;
    qsizetype end = 1;
    while (end < text.size() && (text[end].isLetterOrNumber() || text[end] == u'-' || text[end] == u'_'))
        ++end;
    const QString name = text.sliced(1, end - 1).toString().toLower();
    if (name == u"empty")
        return std::nullopt;
    const QStringView value = text.sliced(end).trimmed();
    return DirectiveLine{name, value.toString(), line, {value.data() - source.data(), value.size()}};
}

std::vector<DirectiveLine> directiveLines(QStringView source) {
    std::vector<DirectiveLine> lines;
    for (qsizetype percent = source.indexOf(u'%'); percent >= 0;) {
        qsizetype begin = percent;
        while (begin > 0 && !isLineEnd(source[begin - 1]))
            --begin;
        const qsizetype end = lineEnd(source, percent);
        if (auto directive = directiveOn(source, {begin, end - begin}))
            lines.push_back(std::move(*directive));
        percent = source.indexOf(u'%', end);
    }
    return lines;
}

ReadingOptions readDirectives(QStringView source, Directives& directives, Report& report) {
    ReadingOptions options;
    for (const DirectiveLine& directive : directiveLines(source)) {
        report.highlight(directive.line, Highlight::Role::Directive);
        if (!setOption(directive, options, report))
            setLessonDirective(directive, directives, report);
    }
    return options;
}

} // namespace gramstep::notation
