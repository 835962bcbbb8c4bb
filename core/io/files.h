#pragma once

#include "core/grammar/result.h"
#include "core/io/limits.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace gramstep {

/// The content of a file, or of standard input for "-", up to inputLimit. The error names path and cause.
Result<QByteArray, QString> readFile(const QString& path);

/// Replaces a file in one step, so that a failure leaves the old one whole. Returns the error, which names
/// path and cause.
[[nodiscard]] std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

} // namespace gramstep
