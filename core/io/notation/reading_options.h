#pragma once

#include "core/io/notation/report.h"

namespace gramstep::notation {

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
