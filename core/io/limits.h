#pragma once

#include <QString>

namespace gramstep {

/// The most bytes that any input may have.
constexpr qsizetype inputLimit = qsizetype{16} * 1024 * 1024;
/// How deeply XML and JSON may nest.
constexpr int depthLimit = 64;

/// Thrown to end work that would outgrow a limit, or that was cancelled. The message tells the user which.
struct WorkStopped {
    QString message;
};

QString inputTooLargeMessage();
QString inputTooDeepMessage();
QString outOfMemoryMessage();

} // namespace gramstep
