#include "core/io/directives.h"

#include "core/io/notation/directive_lines.h"
#include "core/io/notation/lines.h"
#include "core/io/text_writer.h"

#include <algorithm>

namespace gramstep {

QString withDirective(const QString& text, const QString& name, const QString& value) {
    return withDirective(text, name, value.trimmed().isEmpty() ? QStringList{} : QStringList{value});
}

QString withDirective(const QString& text, const QString& name, const QStringList& values) {
    QString lines;
    for (QString value : values) {
        std::ranges::replace_if(value, notation::isLineEnd, QChar{u' '});
        lines += (u'%' + name + u' ' + value.trimmed()).trimmed() + u'\n';
    }

    QString result;
    qsizetype copied = 0;
    qsizetype endOfTop = 0;
    std::optional<qsizetype> firstOld;
    for (const notation::DirectiveLine& directive : notation::directiveLines(text)) {
        qsizetype end = directive.line.offset + directive.line.length;
        end = std::min(text.size(), end + (QStringView{text}.sliced(end).startsWith(u"\r\n") ? 2 : 1));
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

QString orderDirectiveValue(const QStringList& variables) {
    QStringList spelled;
    for (const QString& name : variables)
        spelled += variableText(name);
    return spelled.join(u' ');
}

} // namespace gramstep
