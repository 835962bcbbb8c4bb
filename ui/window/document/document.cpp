#include "ui/window/document/document.h"

#include "core/io/decoding.h"
#include "core/io/files.h"
#include "core/io/import.h"
#include "core/io/text_reader.h"
#include "core/io/tr.h"
#include "ui/window/document/recent_files.h"

#include <QDir>
#include <QPlainTextDocumentLayout>
#include <QTextCursor>
#include <QtConcurrentRun>

#include <algorithm>

namespace gramstep {
namespace {

/// Up to this many characters, reading takes too little time to be felt between two keys.
constexpr int largestInstantText = 20'000;
constexpr int typingPauseMilliseconds = 150;
constexpr int recoveryDelayMilliseconds = 400;

/// QTextDocument makes one position of each line end, and offsets of a reading must agree with it.
QString withPlainLineEnds(QString text) {
    return text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
}

bool hasSuffixIn(const QString& path, const QStringList& suffixes) {
    return suffixes.contains(QFileInfo{path}.suffix(), Qt::CaseInsensitive);
}

} // namespace

Document::Document(QObject* parent)
    : QObject{parent}, reading_{std::make_shared<const Reading>(readGrammarText({}))} {
    text_.setDocumentLayout(new QPlainTextDocumentLayout{&text_});
    typingPause_.setSingleShot(true);
    recoveryDelay_.setSingleShot(true);
    connect(&text_, &QTextDocument::contentsChanged, this, &Document::noteEdit);
    connect(&text_, &QTextDocument::modificationChanged, this, &Document::stateChanged);
    connect(&typingPause_, &QTimer::timeout, this, &Document::readInBackground);
    connect(&background_, &QFutureWatcherBase::finished, this, &Document::takeBackgroundReading);
    connect(&recoveryDelay_, &QTimer::timeout, this, &Document::updateRecovery);
}

QString Document::text() const {
    // toPlainText() would also replace no-break spaces, and the text is kept as typed.
    return text_.toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

QString Document::displayName() const {
    return origin_.name.isEmpty() ? Tr::tr("Untitled") : origin_.name;
}

void Document::noteEdit() {
    if (isLoading_)
        return;
    // Not restarted, so that steady typing cannot put the copy off.
    if (!recoveryDelay_.isActive())
        recoveryDelay_.start(recoveryDelayMilliseconds + text_.characterCount() / 2000);
    if (text_.characterCount() <= largestInstantText) {
        readNow();
        return;
    }
    isReadingCurrent_ = false;
    isBackgroundStale_ = true;
    typingPause_.start(typingPauseMilliseconds);
}

void Document::readNow() {
    setReading(std::make_shared<const Reading>(readGrammarText(text())));
}

void Document::readInBackground() {
    if (background_.isRunning()) {
        typingPause_.start(typingPauseMilliseconds);
        return;
    }
    isBackgroundStale_ = false;
    background_.setFuture(QtConcurrent::run(
        [text = text()] { return std::make_shared<const Reading>(readGrammarText(text)); }));
}

void Document::takeBackgroundReading() {
    if (!isBackgroundStale_)
        setReading(background_.result());
}

void Document::setReading(SharedReading reading) {
    typingPause_.stop();
    isBackgroundStale_ = true;
    isReadingCurrent_ = true;
    reading_ = std::move(reading);
    Q_EMIT readingChanged();
}

void Document::updateRecovery() {
    recoveryDelay_.stop();
    if (isModified())
        recovery_.keep({text(), origin_});
    else
        recovery_.forget();
}

void Document::load(const QString& text, Origin origin, Reading reading) {
    origin_ = std::move(origin);
    isLoading_ = true;
    isReadingCurrent_ = false;
    text_.setPlainText(text);
    text_.setModified(false);
    isLoading_ = false;
    recoveryDelay_.stop();
    setLastDocument(origin_.file);
    setReading(std::make_shared<const Reading>(std::move(reading)));
    Q_EMIT stateChanged();
    Q_EMIT replaced();
}

void Document::startNew(const QString& text, const QString& name) {
    const QString plain = withPlainLineEnds(text);
    recovery_.forget();
    load(plain, {name}, readGrammarText(plain));
}

std::optional<QString> Document::open(const QString& path) {
    const auto content = readFile(path);
    return content ? open(path, *content) : content.error();
}

std::optional<QString> Document::open(const QString& path, const QByteArray& content) {
    auto imported = importGrammar(content);
    if (!imported) {
        const Diagnostic& error = imported.error();
        const QString cause =
            error.line > 1 ? QStringLiteral("%1: %2").arg(Tr::tr("Line %1").arg(error.line), error.message)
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
    load(imported->text, origin, std::move(imported->reading));
    return std::nullopt;
}

bool Document::recover() {
    const auto unsaved = recovery_.adoptOrphan();
    if (!unsaved)
        return false;
    load(unsaved->text, unsaved->origin, readGrammarText(unsaved->text));
    text_.setModified(true);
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
    text_.setModified(false);
    updateRecovery();
    addRecentFile(origin_.file);
    setLastDocument(origin_.file);
    Q_EMIT stateChanged();
    return std::nullopt;
}

void Document::replaceText(const QString& text) {
    const QString before = this->text();
    const QString after = withPlainLineEnds(text);
    // Only the stretch that differs is edited, so that cursors and the scroll position stay.
    qsizetype same = std::ranges::mismatch(before, after).in1 - before.begin();
    if (same == before.size() && same == after.size())
        return;
    same -= same > 0 && before[same - 1].isHighSurrogate() ? 1 : 0;
    qsizetype sameAtEnd =
        std::mismatch(before.rbegin(), before.rend() - same, after.rbegin(), after.rend() - same).first -
        before.rbegin();
    sameAtEnd -= sameAtEnd > 0 && before[before.size() - sameAtEnd].isLowSurrogate() ? 1 : 0;
    applyFix(
        {{}, {same, before.size() - same - sameAtEnd}, after.sliced(same, after.size() - same - sameAtEnd)});
}

void Document::applyFix(const Fix& fix) {
    QTextCursor cursor{&text_};
    cursor.setPosition(static_cast<int>(fix.range.offset));
    cursor.setPosition(static_cast<int>(fix.range.offset + fix.range.length), QTextCursor::KeepAnchor);
    cursor.beginEditBlock();
    cursor.insertText(fix.replacement);
    cursor.endEditBlock();
}

} // namespace gramstep
