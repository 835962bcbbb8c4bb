#include "ui/window/document/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace gramstep {
namespace {

constexpr qsizetype mostRecentFiles = 10;
constexpr auto recentFilesKey = "files/recent";
constexpr auto lastDocumentKey = "files/last";

QStringList storedRecentFiles() {
    return QSettings{}.value(recentFilesKey).toStringList().mid(0, mostRecentFiles);
}

bool isOpenable(const QString& path) {
    const QFileInfo info{path};
    return !path.contains(QChar::Null) && info.isAbsolute() && info.isFile();
}

} // namespace

QStringList recentFiles() {
    QStringList paths = storedRecentFiles();
    paths.removeIf([](const QString& path) { return !isOpenable(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    QStringList paths = storedRecentFiles();
    paths.prepend(QFileInfo{path}.absoluteFilePath());
    paths.removeDuplicates();
    QSettings{}.setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings{}.remove(recentFilesKey);
}

QString lastDocument() {
    const QString path = QSettings{}.value(lastDocumentKey).toString();
    return isOpenable(path) ? path : QString{};
}

void setLastDocument(const QString& path) {
    // Qt writes the file, and waits for the disk, even if the value is the same.
    if (QSettings settings; settings.value(lastDocumentKey).toString() != path)
        settings.setValue(lastDocumentKey, path);
}

} // namespace gramstep
