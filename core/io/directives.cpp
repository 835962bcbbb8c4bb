#include "core/io/directives.h"

#include "core/grammar/ranges.h"
#include "core/io/notation/directive_lines.h"
#include "core/io/notation/lines.h"
#include "core/io/text_writer.h"

#include <algorithm>

namespace gramstep {
namespace {

QString directiveLine(const QString& name, QString value) {
    std::ranges::replace_if(value, notation::isLineEnd, QChar{u' '});
    return (u'%' + name + u' ' + value.trimmed()).trimmed() + u'\n';
}

qsizetype beginningOfNextLine(QStringView text, TextRange line) {
    const qsizetype end = line.offset + line.length;
    return std::min(text.size(), end + (text.sliced(end).startsWith(u"\r\n") ? 2 : 1));
}

} // namespace

QString withDirective(const QString& text, const QString& name, const QString& value) {
    return withDirective(text, name, value.trimmed().isEmpty() ? QStringList{} : QStringList{value});
}

QString withDirective(const QString& text, const QString& name, const QStringList& values) {
    QString lines;
    for (const QString& value : values)
        lines += directiveLine(name, value);

    QString result;
    qsizetype copied = 0;
    qsizetype endOfTop = 0;
    std::optional<qsizetype> firstOld;
    for (const notation::DirectiveLine& directive : notation::directiveLines(text)) {
        const qsizetype end = beginningOfNextLine(text, directive.line);
        if (directive.line.offset == endOfTop)
            endOfTop = end;
        if (directive.name == name) {
            result += QStringView{text}.sliced(copied, directive.line.offset - copied);
            firstOld = firstOld.value_or(result.size());
            copied = end;
        }
    }
    result += QStringView{text}.sliced(copied);
    const qsizetype at = firstOld.value_or(endOfTop);
    if (at > 0 && !lines.isEmpty() && !notation::isLineEnd(result.at(at - 1)))
        lines.prepend(u'\n');
    return result.insert(at, lines);
}

QString withRoute(const QString& text, const QStringList& steps) {
    using notation::DirectiveLine;
    std::vector<DirectiveLine> old = notation::directiveLines(text);
    std::erase_if(old, [](const DirectiveLine& line) { return line.name != u"step"; });
    const auto isSame = [](const DirectiveLine& line, const QString& step) { return line.value == step; };
    const auto [firstOld, firstNew] = std::ranges::mismatch(old, steps, isSame);
    const auto [endOfOld, endOfNew] = std::mismatch(old.rbegin(), std::reverse_iterator{firstOld},
                                                    steps.rbegin(), std::reverse_iterator{firstNew}, isSame);
    qsizetype at = text.size();
    if (!old.empty())
        at = firstOld == old.end() ? beginningOfNextLine(text, old.back().line) : firstOld->line.offset;

    QString result = text;
    for (auto line = endOfOld; line.base() != firstOld; ++line)
        result.remove(line->line.offset, beginningOfNextLine(text, line->line) - line->line.offset);
    QString lines;
    for (auto step = firstNew; step != endOfNew.base(); ++step)
        lines += directiveLine(QStringLiteral("step"), *step);
    if (at > 0 && !lines.isEmpty() && !notation::isLineEnd(result.at(at - 1)))
        lines.prepend(u'\n');
    return result.insert(at, lines);
}

QString orderDirectiveValue(const QStringList& variables) {
    return mapped<QStringList>(variables, variableText).join(u' ');
}

} // namespace gramstep
