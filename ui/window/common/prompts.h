#pragma once

#include "core/io/jflap/characters.h"

#include <QMessageBox>
#include <QStringList>

namespace gramstep {

// Modal questions and messages. Names of files and symbols may look like HTML, so all text is plain.

QMessageBox::StandardButton askUser(QWidget* parent, const QString& question,
                                    QMessageBox::StandardButtons answers);
void tellUser(QWidget* parent, const QString& message);
/// Shows the error, if there is one.
bool succeeded(QWidget* parent, const std::optional<QString>& error);

struct SavePrompt {
    QString title;
    QString folder;
    /// The suggestion, without its suffix.
    QString name;
    /// Each is like "PDF (*.pdf)", and supplies the suffix if none is typed.
    QStringList filters;
};

/// Both ask before a file is replaced, and return an empty path if the user cancels.
QString askWhereToSave(QWidget* parent, const SavePrompt& prompt);
/// Begins in the folder of the last export.
QString askWhereToExport(QWidget* parent, const QString& name, const QStringList& filters);

/// Both show the error if the file cannot be written. The second also lists what was renamed.
bool saveOrComplain(QWidget* parent, const QString& path, const QByteArray& bytes);
void saveJflap(QWidget* parent, const QString& path, const JflapExport& exported);

} // namespace gramstep
