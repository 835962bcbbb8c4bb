#include "ui/window/document/recovery.h"

#include "core/io/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace gramstep {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
            QStringLiteral("/recovery")};
}

std::unique_ptr<QLockFile> tryToOwn(const QString& copy) {
    auto lock = std::make_unique<QLockFile>(copy + QStringLiteral(".lock"));
    lock->setStaleLockTime(0); // Only the owner's death frees it, not age.
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

void Recovery::keep(const UnsavedText& unsaved) {
    recoveryFolder().mkpath(QStringLiteral("."));
    if (!lock_) {
        path_ =
            recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".json"));
        lock_ = tryToOwn(path_);
    }
    const QJsonObject copy{{"text", unsaved.text},
                           {"name", unsaved.origin.name},
                           {"file", unsaved.origin.file},
                           {"foreign", unsaved.origin.isForeign}};
    // A failure leaves the last copy whole, and the next edit tries again.
    if (lock_)
        std::ignore = writeFile(path_, QJsonDocument{copy}.toJson());
}

void Recovery::forget() {
    if (lock_)
        QFile::remove(path_);
    lock_.reset();
}

std::optional<UnsavedText> Recovery::adoptOrphan() {
    for (const QFileInfo& info : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        auto lock = tryToOwn(info.filePath());
        QFile file{info.filePath()};
        if (!lock || !file.open(QIODevice::ReadOnly))
            continue;
        const QJsonObject copy = QJsonDocument::fromJson(file.readAll()).object();
        if (!copy.value(u"text").isString())
            continue;
        forget();
        path_ = info.filePath();
        lock_ = std::move(lock);
        // Saving must not replace, unasked, a file that was written after this copy.
        const QString source = copy.value(u"file").toString();
        const bool isOvertaken =
            QFileInfo::exists(source) && QFileInfo{source}.lastModified() > info.lastModified();
        return UnsavedText{
            copy.value(u"text").toString(),
            {copy.value(u"name").toString(), source, isOvertaken || copy.value(u"foreign").toBool(true)}};
    }
    return std::nullopt;
}

} // namespace gramstep
