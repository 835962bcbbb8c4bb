#include "core/io/notation/directive_lines.h"

#include "core/io/notation/lines.h"

namespace gramstep::notation {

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

} // namespace gramstep::notation
