#pragma once

#include "core/io/notation/report.h"

namespace gramstep::notation {

/// The offset of the first line end at or after `from`, or the text's size.
qsizetype lineEnd(QStringView source, qsizetype from);
/// The length of the spaces and invisible characters that begin a line.
qsizetype indentation(QStringView line);

/// A line `%name value`.
struct DirectiveLine {
    /// In lower case.
    QString name;
    QString value;
    /// Without its line end.
    TextRange line;
    TextRange valueRange;
};

std::optional<DirectiveLine> directiveOn(QStringView source, TextRange line);
std::vector<DirectiveLine> directiveLines(QStringView source);

/// What the directives say about reading the rules.
struct ReadingOptions {
    enum class Spacing { Guessed, Letters, Words };

    Spacing spacing = Spacing::Guessed;
    /// Further spellings of the empty word.
    QStringList emptyWords;
    QString start;
    TextRange startRange;
};

ReadingOptions readDirectives(QStringView source, Directives& directives, Report& report);

} // namespace gramstep::notation
