#include "tests/support/files.h"

#include "core/io/files.h"

#include <QDir>

#include <stdexcept>

namespace gramstep::testing {

QString TestFolder::write(const QString& name, const QByteArray& content) const {
    QString file = filePath(name);
    QDir{}.mkpath(QFileInfo{file}.path());
    if (const auto error = writeFile(file, content))
        throw std::runtime_error{error->toStdString()};
    return file;
}

QByteArray contentOf(const QString& path) {
    const auto content = readFile(path);
    if (!content)
        throw std::runtime_error{content.error().toStdString()};
    return *content;
}

std::map<QString, QString> corpusFiles(const QString& folder) {
    std::map<QString, QString> paths;
    for (const QFileInfo& file : QDir{GRAMSTEP_CORPUS "/" + folder}.entryInfoList(QDir::Files))
        paths[file.fileName()] = file.filePath();
    return paths;
}

} // namespace gramstep::testing
