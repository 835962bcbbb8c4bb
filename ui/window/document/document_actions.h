#pragma once

#include "ui/window/document/document.h"

#include <QMenu>

namespace gramstep {

/// The commands of the File menu, with their dialogs and questions.
class DocumentActions : public QObject {
    Q_OBJECT

public:
    /// The window owns this object and is the parent of its dialogs.
    DocumentActions(Document& document, QWidget* window)
        : QObject{window}, document_{document}, window_{window} {}

    void startNew();
    void chooseAndOpen();
    bool save();
    bool saveAs();
    void exportJflap();
    void listRecentFiles(QMenu& menu);

    /// Offers to save unsaved text. Returns whether the document may now be replaced or closed.
    bool confirmDiscard();
    /// Asks about unsaved text and shows any error. Returns whether the file was opened or handed on.
    bool openFile(const QString& path);
    /// Brings back the text of a crashed window, else the last document. Shows no dialog.
    bool restoreSession();

Q_SIGNALS:
    /// The file is a JFLAP finite automaton. The document is untouched, and nothing was asked about it.
    void automatonOpened(const QString& path, const QByteArray& bytes);
    /// A short sentence that needs no answer.
    void notified(const QString& message);

private:
    QString nearbyFolder() const;

    Document& document_;
    QWidget* window_;
};

} // namespace gramstep
