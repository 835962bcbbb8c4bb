#pragma once

#include <QTemporaryDir>

#include <map>

namespace gramstep::testing {

/// A folder that goes with its test.
class TestFolder : public QTemporaryDir {
public:
    /// Makes the folders on the way, and returns the file's path. Throws if it cannot write.
    QString write(const QString& name, const QByteArray& content) const;
};

/// Throws if the file cannot be read.
QByteArray contentOf(const QString& path);

/// The paths of the files in a folder of the third-party corpus, by name. A test that gets none must skip.
std::map<QString, QString> corpusFiles(const QString& folder);

} // namespace gramstep::testing
