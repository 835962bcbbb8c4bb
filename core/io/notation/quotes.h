#pragma once

#include <QString>

#include <optional>

namespace gramstep::notation {

/// Copying leaves these anywhere, and they are never part of a name.
QString withoutZeroWidthSpaces(QString name);

bool isQuote(QChar character);

struct Quoted {
    QString content;
    /// Both quotes included.
    qsizetype length = 0;
};

/// Reads the quotation that begins `line`, if it is closed. A backslash escapes itself and the quotes, and
/// `\u000A` is a character by its code.
std::optional<Quoted> readQuoted(QStringView line);
/// The inverse of readQuoted().
QString quoted(QStringView content);

} // namespace gramstep::notation
