#pragma once

#include "ui/window/document/document.h"

#include <QAction>
#include <QMenu>

namespace gramstep {

/// The commands of the File menu, with their dialogs and questions.
class DocumentActions : public QObject {
    Q_OBJECT

public:
    /// The window owns this object and is the parent of its dialogs.
    DocumentActions(Document& document, QWidget* window);

    QAction* newAction() const { return new_; }
    QAction* openAction() const { return open_; }
    /// Opens the menu of recent files.
    QAction* recentAction() const { return recent_->menuAction(); }
    QAction* saveAction() const { return save_; }
    QAction* saveAsAction() const { return saveAs_; }
    QAction* exportJflapAction() const { return exportJflap_; }

    /// Offers to save unsaved text. Returns whether the document may now be replaced or closed.
    bool confirmDiscard();
    /// Asks about unsaved text and shows any error. Returns whether the file was opened or handed on.
    bool openFile(const QString& path);
    /// Brings back the text of a crashed window, else the last document. Shows no dialog.
    bool restoreSession();
    void retranslate();

Q_SIGNALS:
    /// The file is a JFLAP finite automaton. The document is untouched, and nothing was asked about it.
    void automatonOpened(const QString& path, const QByteArray& bytes);
    /// A short sentence that needs no answer.
    void notified(const QString& message);

private:
    void chooseAndOpen();
    bool save();
    bool saveAs();
    void exportJflap();
    void fillRecentMenu();
    QString nearbyFolder() const;

    Document& document_;
    QWidget* window_;
    QAction* new_;
    QAction* open_;
    QMenu* recent_;
    QAction* save_;
    QAction* saveAs_;
    QAction* exportJflap_;
};

} // namespace gramstep
