#pragma once

#include <QStringList>

#include <optional>

namespace gramstep::notation {

/// Each character of a class or range becomes a rule.
constexpr qsizetype largestCharacterClass = 256;

/// Whether what stands between `[` and `]` can only be W3C's class: it has a range or a code, and no name.
bool isPlainlyCharacterClass(QStringView content);
/// The members of a class such as `a-z_#x20`. Nothing if they are too many, or the class is negated.
std::optional<QStringList> membersOfClass(QStringView content);
/// Nothing if they are too many, or none.
std::optional<QStringList> membersOfRange(char32_t low, char32_t high);

/// The length of the code such as `#x20` that begins the text, or 0.
qsizetype characterCodeLength(QStringView text);

} // namespace gramstep::notation
