#pragma once

#include "ui/window/document/edited_text.h"
#include "ui/window/document/recovery.h"

#include <QTimer>

namespace gramstep {

/// An edited text and the file that it belongs to. Functions that can fail return the error's message, and
/// then change nothing.
class Document : public EditedText {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Where save() writes. Empty for new text, an example, or a file of another format.
    QString path() const { return origin_.isForeign ? QString{} : origin_.file; }
    /// The file that the text came from, of whatever format.
    const QString& sourcePath() const { return origin_.file; }
    QString displayName() const;
    /// The suggestion for the name of a file, without a suffix.
    QString baseName() const;

    /// These three replace the document and its undo history, without asking.
    void startNew(const QString& text = {}, const QString& name = {});
    [[nodiscard]] std::optional<QString> open(const QString& path);
    [[nodiscard]] std::optional<QString> open(const QString& path, const QByteArray& content);
    /// Takes over the unsaved text of a window that crashed or was killed, if there is any.
    bool recover();

    [[nodiscard]] std::optional<QString> save();
    [[nodiscard]] std::optional<QString> saveAs(const QString& path);

Q_SIGNALS:

    /// The name, the path or the modified state has changed.
    void stateChanged();

private:
    void replaceBy(const QString& text, Origin origin, Reading reading);
    void scheduleRecovery();
    void updateRecovery();

    Origin origin_;
    Recovery recovery_;
    QTimer recoveryDelay_;
};

} // namespace gramstep
