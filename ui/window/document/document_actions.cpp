#include "ui/window/document/document_actions.h"

#include "core/io/files.h"
#include "core/io/jflap_writer.h"
#include "core/io/tr.h"
#include "core/io/xml.h"
#include "ui/window/document/recent_files.h"

#include <QFileDialog>
#include <QMessageBox>

namespace gramstep {
namespace {

/// Names of files and symbols may look like HTML, so the format is never guessed.
int showPlainMessage(QWidget* window, QMessageBox::Icon icon, const QString& text,
                     QMessageBox::StandardButtons buttons = QMessageBox::Ok) {
    QMessageBox box{icon, QStringLiteral("Gramstep"), {}, buttons, window};
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    return box.exec();
}

} // namespace

DocumentActions::DocumentActions(Document& document, QWidget* window)
    : QObject{window}, document_{document}, window_{window}, new_{new QAction{this}},
      open_{new QAction{this}}, recent_{new QMenu{window}}, save_{new QAction{this}},
      saveAs_{new QAction{this}}, exportJflap_{new QAction{this}} {
    new_->setShortcut(QKeySequence::New);
    open_->setShortcut(QKeySequence::Open);
    save_->setShortcut(QKeySequence::Save);
    saveAs_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    connect(new_, &QAction::triggered, this, [this] {
        if (confirmDiscard())
            document_.startNew();
    });
    connect(open_, &QAction::triggered, this, &DocumentActions::chooseAndOpen);
    connect(save_, &QAction::triggered, this, &DocumentActions::save);
    connect(saveAs_, &QAction::triggered, this, &DocumentActions::saveAs);
    connect(exportJflap_, &QAction::triggered, this, &DocumentActions::exportJflap);
    connect(recent_, &QMenu::aboutToShow, this, &DocumentActions::fillRecentMenu);
    retranslate();
}

void DocumentActions::retranslate() {
    new_->setText(Tr::tr("&New"));
    open_->setText(Tr::tr("&Open…"));
    recent_->setTitle(Tr::tr("Open &recent"));
    save_->setText(Tr::tr("&Save"));
    saveAs_->setText(Tr::tr("Save &as…"));
    exportJflap_->setText(Tr::tr("Export to &JFLAP…"));
}

void DocumentActions::fillRecentMenu() {
    recent_->clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths) {
        const QFileInfo info{path};
        QString label = QStringLiteral("%1  —  %2").arg(info.fileName(), info.dir().dirName());
        recent_->addAction(label.replace(u'&', QStringLiteral("&&")), this, [this, path] { openFile(path); });
    }
    recent_->addSeparator();
    recent_->addAction(Tr::tr("Clear this list"), this, &clearRecentFiles)->setEnabled(!paths.isEmpty());
}

bool DocumentActions::succeeded(const std::optional<QString>& error) {
    if (error)
        showPlainMessage(window_, QMessageBox::Warning, *error);
    return !error;
}

QString DocumentActions::chooseFile(const QString& title, const QString& filter,
                                    const QString& suffixToSave) {
    const QString nearby = document_.sourcePath().isEmpty() ? recentFiles().value(0) : document_.sourcePath();
    QFileDialog dialog{window_, title, nearby.isEmpty() ? QString{} : QFileInfo{nearby}.absolutePath(),
                       filter};
    if (suffixToSave.isEmpty()) {
        dialog.setFileMode(QFileDialog::ExistingFile);
    } else {
        QString name = document_.sourcePath().isEmpty()
                           ? document_.displayName()
                           : QFileInfo{document_.sourcePath()}.completeBaseName();
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix(suffixToSave);
        dialog.selectFile(name.replace(u'/', u'-') + u'.' + suffixToSave);
    }
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString{};
}

bool DocumentActions::confirmDiscard() {
    if (!document_.isModified())
        return true;
    const int answer = showPlainMessage(window_, QMessageBox::Question,
                                        Tr::tr("Save the changes to “%1”?").arg(document_.displayName()),
                                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DocumentActions::chooseAndOpen() {
    const QString filter = Tr::tr("Grammars and automata") +
                           QStringLiteral(" (*.grammar *.jff *.jflap *.txt *.cfg *.gram *.bnf *.json);;") +
                           Tr::tr("All files") + QStringLiteral(" (*)");
    if (const QString path = chooseFile(Tr::tr("Open a grammar"), filter); !path.isEmpty())
        openFile(path);
}

bool DocumentActions::openFile(const QString& path) {
    const auto content = readFile(path);
    if (!content)
        return succeeded(content.error());
    if (jflapKind(*content) == JflapKind::FiniteAutomaton) {
        addRecentFile(path);
        Q_EMIT automatonOpened(path, *content);
        return true;
    }
    if (!confirmDiscard())
        return false;
    // The answer may have saved over this very file.
    return succeeded(QFileInfo{path}.isFile() ? document_.open(path) : document_.open(path, *content));
}

bool DocumentActions::restoreSession() {
    if (document_.recover()) {
        Q_EMIT notified(Tr::tr("Your unsaved text was recovered."));
        return true;
    }
    const QString path = lastDocument();
    return !path.isEmpty() && !document_.open(path);
}

bool DocumentActions::save() {
    return document_.path().isEmpty() ? saveAs() : succeeded(document_.save());
}

bool DocumentActions::saveAs() {
    const QString path =
        chooseFile(Tr::tr("Save the grammar"), Tr::tr("Grammars") + QStringLiteral(" (*.grammar)"),
                   QStringLiteral("grammar"));
    return !path.isEmpty() && succeeded(document_.saveAs(path));
}

void DocumentActions::exportJflap() {
    if (!document_.isReadingCurrent())
        document_.readNow();
    const auto& grammar = document_.reading().grammar;
    const auto exported =
        grammar ? jflapGrammar(*grammar) : Tr::tr("Correct the errors in the grammar first.");
    if (!exported) {
        succeeded(exported.error());
        return;
    }
    const QString path =
        chooseFile(Tr::tr("Export to JFLAP"), QStringLiteral("JFLAP (*.jff)"), QStringLiteral("jff"));
    if (!path.isEmpty() && succeeded(writeFile(path, exported->xml)) && !exported->renamings.empty())
        showPlainMessage(window_, QMessageBox::Information, renamingText(exported->renamings));
}

} // namespace gramstep
