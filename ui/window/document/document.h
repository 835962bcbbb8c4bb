#pragma once

#include "core/io/reading.h"
#include "ui/window/document/recovery.h"

#include <QFutureWatcher>
#include <QTextDocument>
#include <QTimer>

namespace gramstep {

/// The text that the user edits, how it reads, and the file it belongs to. Functions that can fail return the
/// error's message, and then change nothing.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Holds the undo history.
    QTextDocument* textDocument() { return &text_; }
    QString text() const;

    /// A large text is read in the background, so for a moment this may describe an earlier text.
    const Reading& reading() const { return *reading_; }
    bool isReadingCurrent() const { return isReadingCurrent_; }
    /// Reads the text before it returns, in the current language.
    void readNow();

    /// Where save() writes. Empty for new text, an example, or a file of another format.
    QString path() const { return origin_.isForeign ? QString{} : origin_.file; }
    /// The file that the text came from, of whatever format.
    const QString& sourcePath() const { return origin_.file; }
    QString displayName() const;
    bool isModified() const { return text_.isModified(); }

    /// These three replace the document and its undo history, without asking.
    void startNew(const QString& text = {}, const QString& name = {});
    [[nodiscard]] std::optional<QString> open(const QString& path);
    [[nodiscard]] std::optional<QString> open(const QString& path, const QByteArray& content);
    /// Takes over the unsaved text of a window that crashed or was killed, if there is any.
    bool recover();

    [[nodiscard]] std::optional<QString> save();
    [[nodiscard]] std::optional<QString> saveAs(const QString& path);

    /// Each of these is one undo step, or none if it changes nothing. Cursors stay with their text.
    void replaceText(const QString& text);
    void applyFix(const Fix& fix);

Q_SIGNALS:
    void readingChanged();
    /// The name, the path or the modified state has changed.
    void stateChanged();
    /// Another document has taken this one's place. Follows its readingChanged().
    void replaced();

private:
    using SharedReading = std::shared_ptr<const Reading>;

    void load(const QString& text, Origin origin, Reading reading);
    void noteEdit();
    void readInBackground();
    void takeBackgroundReading();
    void setReading(SharedReading reading);
    void updateRecovery();

    QTextDocument text_;
    Origin origin_;
    SharedReading reading_;
    bool isReadingCurrent_ = true;
    bool isLoading_ = false;
    QTimer typingPause_;
    QFutureWatcher<SharedReading> background_;
    /// The text has changed since the background reading began.
    bool isBackgroundStale_ = false;
    Recovery recovery_;
    QTimer recoveryDelay_;
};

} // namespace gramstep
