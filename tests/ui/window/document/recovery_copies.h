#pragma once

#include "core/io/files.h"

#include <QDateTime>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

#include <gtest/gtest.h>

namespace gramstep::testing {

inline QDir recoveryCopyFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

inline QStringList recoveryCopies() {
    return recoveryCopyFolder().entryList({"*.json"});
}

/// The copy that a crashed window left behind. It goes with its test.
class OrphanCopy {
public:
    explicit OrphanCopy(const QByteArray& content) {
        recoveryCopyFolder().mkpath(".");
        EXPECT_FALSE(writeFile(path_, content));
    }
    /// Of a text that was opened from `file`, or was new.
    OrphanCopy(const QString& text, const QString& name, const QString& file)
        : OrphanCopy{
              QJsonDocument{QJsonObject{{"text", text}, {"name", name}, {"file", file}, {"foreign", false}}}
                  .toJson()} {}
    ~OrphanCopy() { QFile::remove(path_); }
    Q_DISABLE_COPY_MOVE(OrphanCopy)

    QDateTime time() const { return QFileInfo{path_}.lastModified(); }

private:
    QString path_ = recoveryCopyFolder().filePath("orphan.json");
};

} // namespace gramstep::testing
