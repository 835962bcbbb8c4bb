#include "core/io/ebnf/character_class.h"

#include "core/io/notation/names.h"

#include <QRegularExpression>

namespace gramstep::notation {
namespace {

/// Takes one character, or its code, off the text.
char32_t takeClassMember(QStringView& text) {
    if (const qsizetype length = characterCodeLength(text); length > 0) {
        const char32_t code = text.sliced(2, length - 2).toUInt(nullptr, 16);
        text = text.sliced(length);
        return code;
    }
    const bool isPair = text.size() > 1 && text[0].isHighSurrogate() && text[1].isLowSurrogate();
    const char32_t character = isPair ? QChar::surrogateToUcs4(text[0], text[1]) : text[0].unicode();
    text = text.sliced(isPair ? 2 : 1);
    return character;
}

} // namespace

qsizetype characterCodeLength(QStringView text) {
    if (!text.startsWith(u"#x"))
        return 0;
    const auto isHexadecimal = [](QChar c) { return QStringView{u"0123456789abcdefABCDEF"}.contains(c); };
    const qsizetype end = skipWhile(text.left(8), 2, isHexadecimal);
    return end > 2 ? end : 0;
}

bool isPlainlyCharacterClass(QStringView content) {
    static const QRegularExpression shape{QStringLiteral(
        R"(^(?:\^\S+|(?:[^\w\s<#]|_|#(?!x))*+(?:(?:#x[[:xdigit:]]++|0-9|\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])(?:[^\w\s#]|_|#(?!x))*+)++)$)")};
    return content.contains(shape);
}

std::optional<QStringList> membersOfRange(char32_t low, char32_t high) {
    if (low == 0 || high < low || high - low >= largestCharacterClass || high > QChar::LastValidCodePoint)
        return std::nullopt;
    QStringList members;
    for (char32_t character = low; character <= high; ++character) {
        if (QChar::isSurrogate(character))
            return std::nullopt;
        members += QString::fromUcs4(&character, 1);
    }
    return members;
}

std::optional<QStringList> membersOfClass(QStringView content) {
    if (content.startsWith(u'^'))
        return std::nullopt;
    QStringList members;
    while (!content.isEmpty()) {
        const char32_t low = takeClassMember(content);
        const bool isRange = content.size() > 1 && content.front() == u'-';
        content = content.sliced(isRange ? 1 : 0);
        const auto range = membersOfRange(low, isRange ? takeClassMember(content) : low);
        if (!range || members.size() + range->size() > largestCharacterClass)
            return std::nullopt;
        members += *range;
    }
    return members;
}

} // namespace gramstep::notation
