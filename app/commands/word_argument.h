#pragma once

#include "core/io/tr.h"

#include <QString>

namespace gramstep {

/// For LessonRequest::word, where an empty string would mean that no word was given.
inline QString givenWord(const QString& argument) {
    return argument.isEmpty() ? QStringLiteral(" ") : argument;
}

inline QString wordHelp() {
    return Tr::tr("The word; ε or \"\" is the empty word");
}

} // namespace gramstep
