#include "core/io/decoding.h"

#include "core/io/limits.h"
#include "core/io/notation/lines.h"
#include "core/io/tr.h"

#include <QStringDecoder>

#include <algorithm>

namespace gramstep {
namespace {

/// Without a mark, UTF-16 shows in the zero half of every ASCII character.
QStringConverter::Encoding unicodeEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    const qsizetype units = std::min<qsizetype>(bytes.size() / 2, 2048);
    qsizetype firstZero = 0;
    qsizetype secondZero = 0;
    for (qsizetype unit = 0; unit < units; ++unit) {
        firstZero += bytes[2 * unit] == 0 ? 1 : 0;
        secondZero += bytes[2 * unit + 1] == 0 ? 1 : 0;
    }
    if (std::max(firstZero, secondZero) * 3 <= units)
        return QStringConverter::Utf8;
    return firstZero > secondZero ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

/// Qt has this code page only where it was built with ICU. It differs from Latin-1 in 32 places.
QString fromWindows1252(const QByteArray& bytes) {
    constexpr QStringView from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = from0x80[character.unicode() - 0x80];
    }
    return text;
}

bool isBinary(const QString& text) {
    const auto isControl = [](QChar c) { return c.unicode() < u' ' && !c.isSpace() && c.unicode() != 0x1A; };
    return text.contains(QChar::Null) || std::ranges::count_if(text, isControl) > 2 + text.size() / 50;
}

} // namespace

bool isLegacyEncoded(const QByteArray& bytes) {
    if (bytes.isValidUtf8() || bytes.startsWith("\xEF\xBB\xBF") ||
        unicodeEncoding(bytes) != QStringConverter::Utf8)
        return false;
    // Windows-1252 hardly ever forms a UTF-8 sequence, so a text that mostly does is UTF-8 with stray bytes.
    const QString text = QString::fromUtf8(bytes);
    const qsizetype damaged = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar c) { return c.unicode() > 0x7F; }) < 2 * damaged;
}

Result<QString, Diagnostic> decodeText(const QByteArray& bytes) {
    if (bytes.size() > inputLimit)
        return Diagnostic{.message = inputTooLargeMessage()};
    if (bytes.startsWith("%PDF-") || bytes.startsWith("PK\x03\x04") || bytes.startsWith("{\\rtf") ||
        bytes.startsWith("\xD0\xCF\x11\xE0"))
        return Diagnostic{
            .message = Tr::tr("This is a formatted document, not plain text. Copy the grammar out of it "
                              "and paste it.")};
    QString text =
        isLegacyEncoded(bytes)
            ? fromWindows1252(bytes)
            : QString{QStringDecoder{unicodeEncoding(bytes), QStringConverter::Flag::Stateless}(bytes)};
    if (isBinary(text))
        return Diagnostic{.message = Tr::tr("This is not a text file. It may be a picture or a program.")};
    if (text.contains(u'\r'))
        text.replace(QStringLiteral("\r\n"), QStringLiteral("\n"));
    std::ranges::replace_if(text, [](QChar c) { return notation::isLineEnd(c); }, QChar{u'\n'});
    return text;
}

} // namespace gramstep
