#include "ui/window/document/document_actions.h"

#include "core/io/files.h"
#include "core/io/jflap/automaton_writer.h"
#include "core/io/jflap/content.h"
#include "core/io/jflap/grammar_writer.h"
#include "core/io/tr.h"
#include "ui/window/common/controls.h"
#include "ui/window/common/prompts.h"
#include "ui/window/document/recent_files.h"

#include <QFileDialog>

namespace gramstep {

void DocumentActions::startNew() {
    if (confirmDiscard())
        document_.startNew();
}

void DocumentActions::listRecentFiles(QMenu& menu) {
    menu.clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths) {
        const QFileInfo info{path};
        const QString label = QStringLiteral("%1  —  %2").arg(info.fileName(), info.dir().dirName());
        menu.addAction(withoutMnemonic(label), this, [this, path] { openFile(path); });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("Clear this list"), this, &clearRecentFiles)->setEnabled(!paths.isEmpty());
}

QString DocumentActions::nearbyFolder() const {
    const QString nearby = document_.sourcePath().isEmpty() ? recentFiles().value(0) : document_.sourcePath();
    return nearby.isEmpty() ? QString{} : QFileInfo{nearby}.absolutePath();
}

bool DocumentActions::confirmDiscard() {
    if (!document_.isModified())
        return true;
    const auto answer = askUser(window_, Tr::tr("Save the changes to “%1”?").arg(document_.displayName()),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DocumentActions::chooseAndOpen() {
    const QString filter =
        Tr::tr("Grammars and automata") +
        QStringLiteral(" (*.grammar *.jff *.jflap *.txt *.cfg *.gram *.bnf *.ebnf *.y *.yy *.g4 *.json);;") +
        Tr::tr("All files") + QStringLiteral(" (*)");
    if (const QString path =
            QFileDialog::getOpenFileName(window_, Tr::tr("Open a grammar"), nearbyFolder(), filter);
        !path.isEmpty())
        openFile(path);
}

bool DocumentActions::openFile(const QString& path) {
    const auto content = readFile(path);
    if (!content)
        return succeeded(window_, content.error());
    if (jflapFileContent(*content).kind == JflapKind::FiniteAutomaton) {
        addRecentFile(path);
        Q_EMIT automatonOpened(path, *content);
        return true;
    }
    if (!confirmDiscard())
        return false;
    // The answer may have saved over this very file.
    return succeeded(window_,
                     QFileInfo{path}.isFile() ? document_.open(path) : document_.open(path, *content));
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
    return document_.path().isEmpty() ? saveAs() : succeeded(window_, document_.save());
}

bool DocumentActions::saveAs() {
    const QString path = askWhereToSave(window_, {Tr::tr("Save the grammar"),
                                                  nearbyFolder(),
                                                  document_.baseName(),
                                                  {Tr::tr("Grammars") + QStringLiteral(" (*.grammar)")}});
    return !path.isEmpty() && succeeded(window_, document_.saveAs(path));
}

void DocumentActions::exportJflap() {
    if (!document_.isReadingCurrent())
        document_.readNow();
    const Reading& reading = document_.reading();
    Result<JflapExport, QString> exported = Tr::tr("Correct the errors in the grammar first.");
    if (reading.pushdown)
        exported = jflapAutomaton(*reading.pushdown);
    else if (reading.grammar)
        exported = jflapGrammar(*reading.grammar);
    if (!exported) {
        succeeded(window_, exported.error());
        return;
    }
    const QString path = askWhereToSave(
        window_, {Tr::tr("Export to JFLAP"), nearbyFolder(), document_.baseName(), {"JFLAP (*.jff)"}});
    if (!path.isEmpty())
        saveJflap(window_, path, *exported);
}

} // namespace gramstep
