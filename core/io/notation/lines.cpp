#include "core/io/notation/lines.h"

#include <algorithm>

namespace gramstep::notation {

qsizetype lineEnd(QStringView source, qsizetype from) {
    return std::find_if(source.begin() + from, source.end(), [](QChar c) { return isLineEnd(c); }) -
           source.begin();
}

qsizetype indentation(QStringView line) {
    const auto isVisible = [](QChar c) { return !c.isSpace() && c.category() != QChar::Other_Format; };
    return std::ranges::find_if(line, isVisible) - line.begin();
}

QString beginning(QStringView text, qsizetype length) {
    return text.left(length < text.size() && text[length].isLowSurrogate() ? length - 1 : length).toString();
}

QString excerpt(QStringView text) {
    constexpr qsizetype longest = 40;
    return text.size() <= longest ? text.toString() : beginning(text, longest) + u'…';
}

} // namespace gramstep::notation
