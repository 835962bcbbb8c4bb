#pragma once

#include "core/io/reading.h"

namespace gramstep::notation {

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

} // namespace gramstep::notation
