#include "ui/window/document/document.h"

#include "core/io/files.h"
#include "core/io/import.h"
#include "core/io/limits.h"
#include "core/io/text_reader.h"
#include "core/io/tr.h"
#include "ui/window/document/recent_files.h"

#include <QDir>

namespace gramstep {
namespace {

constexpr int recoveryDelayMilliseconds = 400;

bool hasSuffixIn(const QString& path, const QStringList& suffixes) {
    return suffixes.contains(QFileInfo{path}.suffix(), Qt::CaseInsensitive);
}

} // namespace

Document::Document(QObject* parent) : EditedText{parent} {
    recoveryDelay_.setSingleShot(true);
    connect(this, &EditedText::edited, this, &Document::scheduleRecovery);
    connect(textDocument(), &QTextDocument::modificationChanged, this, &Document::stateChanged);
    // A file keeps its name, since saving still goes there. An example's name would now be wrong.
    connect(this, &EditedText::begunAnew, this, [this] {
        if (origin_.file.isEmpty()) {
            origin_ = {};
            Q_EMIT stateChanged();
        }
    });
    connect(&recoveryDelay_, &QTimer::timeout, this, &Document::updateRecovery);
}

QString Document::displayName() const {
    return origin_.name.isEmpty() ? Tr::tr("Untitled") : origin_.name;
}

QString Document::baseName() const {
    return origin_.file.isEmpty() ? displayName() : QFileInfo{origin_.file}.completeBaseName();
}

// The delay is not restarted, so that steady typing cannot put the copy off.
void Document::scheduleRecovery() {
    if (!recoveryDelay_.isActive())
        recoveryDelay_.start(recoveryDelayMilliseconds + textDocument()->characterCount() / 2000);
}

void Document::updateRecovery() {
    recoveryDelay_.stop();
    if (isModified())
        recovery_.keep({text(), origin_});
    else
        recovery_.forget();
}

void Document::replaceBy(const QString& text, Origin origin, Reading reading) {
    origin_ = std::move(origin);
    recoveryDelay_.stop();
    setLastDocument(origin_.file);
    load(text, std::move(reading));
    Q_EMIT stateChanged();
}

void Document::startNew(const QString& text, const QString& name) {
    const QString plain = withPlainLineEnds(text);
    recovery_.forget();
    replaceBy(plain, {name}, readGrammarText(plain));
}

std::optional<QString> Document::open(const QString& path) {
    const auto content = readFile(path);
    return content ? open(path, *content) : content.error();
}

std::optional<QString> Document::open(const QString& path, const QByteArray& content) {
    auto imported = importGrammar(content, path);
    if (!imported) {
        const Diagnostic& error = imported.error();
        const QString cause = error.line > 1
                                  ? Tr::tr("Line %1: %2").arg(QString::number(error.line), error.message)
                                  : error.message;
        return Tr::tr("Cannot read %1. %2").arg(QDir::toNativeSeparators(path), cause);
    }
    const QFileInfo info{path};
    Origin origin{info.fileName()};
    if (info.isFile()) {
        origin.file = info.absoluteFilePath();
        origin.isForeign = imported->format != FileFormat::Text || !hasSuffixIn(path, {"grammar", "txt"});
        addRecentFile(origin.file);
    }
    recovery_.forget();
    replaceBy(imported->text, origin, std::move(imported->reading));
    return std::nullopt;
}

bool Document::recover() {
    const auto unsaved = recovery_.adoptOrphan();
    if (!unsaved)
        return false;
    replaceBy(unsaved->text, unsaved->origin, readGrammarText(unsaved->text));
    textDocument()->setModified(true);
    return true;
}

std::optional<QString> Document::save() {
    return path().isEmpty() ? Tr::tr("Choose a name for the file first.") : saveAs(path());
}

std::optional<QString> Document::saveAs(const QString& path) {
    const QFileInfo info{path};
    const QByteArray content = text().toUtf8();
    const auto refusal = [&](const QString& cause) {
        return Tr::tr("Cannot write %1. %2").arg(QDir::toNativeSeparators(path), cause);
    };
    if ((origin_.isForeign && info == QFileInfo{origin_.file}) || hasSuffixIn(path, {"jff", "jflap", "json"}))
        return refusal(Tr::tr("That name belongs to another format. Choose one that ends in .grammar."));
    if (content.size() > inputLimit) // It could not be opened again.
        return refusal(inputTooLargeMessage());
    if (auto error = writeFile(path, content))
        return error;
    origin_ = {info.fileName(), info.absoluteFilePath()};
    textDocument()->setModified(false);
    updateRecovery();
    addRecentFile(origin_.file);
    setLastDocument(origin_.file);
    Q_EMIT stateChanged();
    return std::nullopt;
}

} // namespace gramstep
