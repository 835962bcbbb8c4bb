#include "core/io/files.h"

#include "core/io/limits.h"
#include "core/io/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <algorithm>
#include <cstdio>
#include <cstring>

namespace gramstep {
namespace {

/// Qt would take a name that begins with a colon for one of the program's resources.
QString onDisk(const QString& path) {
    return path.startsWith(u':') ? "./" + path : path;
}

QString causeOfFailedRead(const QFileInfo& info, const QFile& file) {
    if (!info.exists())
        return Tr::tr("There is no such file.");
    if (info.isDir())
        return Tr::tr("It is a folder, not a file.");
    return info.isReadable() ? file.errorString() : Tr::tr("You do not have permission to read it.");
}

QString causeOfFailedWrite(const QFileInfo& info, const QFileDevice& file) {
    const QFileInfo folder{info.absolutePath()};
    if (info.isDir())
        return Tr::tr("It is a folder, not a file.");
    if (!folder.isDir())
        return Tr::tr("Its folder does not exist.");
    if (file.error() == QFileDevice::ResourceError)
        return Tr::tr("The disk is full.");
    if (info.exists() && !info.isWritable())
        return Tr::tr("The file is read-only.");
#ifdef Q_OS_WIN
    // There a file cannot be replaced while it is open, as in a PDF viewer or a spreadsheet.
    if (info.exists() && file.error() == QFileDevice::RenameError)
        return Tr::tr("Another program has it open. Close it there, or choose another name.");
#endif
    return folder.isWritable() ? file.errorString() : Tr::tr("Its folder is read-only.");
}

constexpr qsizetype pieceSize = qsizetype{256} * 1024;

/// On Windows, QFile takes the end of a pipe for an error.
QByteArray pieceOfStandardInput() {
    QByteArray piece{pieceSize, Qt::Uninitialized};
    piece.resize(
        std::feof(stdin) != 0 ? 0 : static_cast<qsizetype>(std::fread(piece.data(), 1, pieceSize, stdin)));
    return piece;
}

bool writeAll(QFileDevice& file, const QByteArray& bytes) {
    // QSaveFile::commit() of Qt 6.4 overlooks a failure to flush.
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush();
}

} // namespace

Result<QByteArray, QString> readFile(const QString& path) {
    const auto failure = [&](const QString& cause) {
        return Tr::tr("Cannot read %1. %2").arg(QDir::toNativeSeparators(path), cause);
    };
    QFile file{onDisk(path)};
    const bool isStandardInput = path == u"-";
    if (!isStandardInput && !file.open(QIODevice::ReadOnly))
        return failure(causeOfFailedRead(QFileInfo{file}, file));
    // In pieces, since a pipe does not tell its size and may never end.
    QByteArray bytes;
    for (qsizetype before = -1; bytes.size() > before && bytes.size() <= inputLimit;) {
        before = bytes.size();
        bytes += isStandardInput ? pieceOfStandardInput()
                                 : file.read(std::clamp<qint64>(file.size() - before, pieceSize, inputLimit));
    }
    if (isStandardInput && std::ferror(stdin) != 0)
        return failure(QString::fromLocal8Bit(std::strerror(errno)));
    if (file.error() != QFileDevice::NoError)
        return failure(file.errorString());
    if (bytes.size() > inputLimit)
        return failure(inputTooLargeMessage());
    return bytes;
}

std::optional<QString> writeFile(const QString& path, const QByteArray& bytes) {
    const QFileInfo info{onDisk(path)};
    const auto failure = [&](const QFileDevice& file) {
        return Tr::tr("Cannot write %1. %2")
            .arg(QDir::toNativeSeparators(path), causeOfFailedWrite(info, file));
    };
    // A device or a pipe must be written to, not replaced.
    if (info.exists() && !info.isFile()) {
        QFile device{info.filePath()};
        return writeAll(device, bytes) ? std::nullopt : std::optional{failure(device)};
    }
    QSaveFile file{info.filePath()};
    return writeAll(file, bytes) && file.commit() ? std::nullopt : std::optional{failure(file)};
}

QString portableFileName(QString title) {
    static const QRegularExpression forbidden{QStringLiteral(R"([\\/:*?"<>|\p{Cc}])")};
    static const QRegularExpression device{QStringLiteral(R"(^(CON|PRN|AUX|NUL|COM\d|LPT\d)(?=$|\.))"),
                                           QRegularExpression::CaseInsensitiveOption};
    return title.replace(forbidden, QStringLiteral("-")).trimmed().replace(device, QStringLiteral("\\1-"));
}

QStringList expandWildcards(const QString& pattern) {
    const auto hasWildcard = [](const QString& text) { return text.contains(u'*') || text.contains(u'?'); };
    if (!hasWildcard(pattern) || QFileInfo::exists(onDisk(pattern)))
        return {pattern};
    QStringList paths{QString{}};
    for (const QString& part : QDir::fromNativeSeparators(pattern).split(u'/')) {
        // Qt would take brackets for a class of characters.
        const bool isPattern = hasWildcard(part);
        const QString filter = QString{part}.replace(u'[', QStringLiteral("[[]"));
        QStringList longer;
        for (const QString& folder : paths)
            for (const QString& name :
                 isPattern
                     ? QDir{folder}.entryList({filter}, QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)
                     : QStringList{part})
                longer += folder + name + u'/';
        paths = longer;
    }
    for (QString& path : paths)
        path.chop(1);
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths.isEmpty() ? QStringList{pattern} : paths;
}

} // namespace gramstep
