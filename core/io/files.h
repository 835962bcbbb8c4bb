#pragma once

#include "core/grammar/result.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace gramstep {

/// The content of a file, or of standard input for "-", up to inputLimit. The error names path and cause.
Result<QByteArray, QString> readFile(const QString& path);

/// Replaces a file in one step, so that a failure leaves the old one whole. Returns the error, which names
/// path and cause.
[[nodiscard]] std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

/// A title as a file name, without its suffix, that every system accepts.
QString portableFileName(QString title);

/// The paths that match a pattern such as `answers/*.txt`, by name. The shells of Windows leave that to
/// programs. A path that exists, or that nothing matches, gives just itself.
QStringList expandWildcards(const QString& pattern);

} // namespace gramstep
