#pragma once

#include <QString>

class QWidget;

namespace gramstep {

/// Asks where to save. Each filter is like "PDF (*.pdf)", and supplies the suffix if none is typed. Returns
/// an empty path if the user cancels.
QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& filters);

/// Shows the error if the file cannot be written.
bool saveOrComplain(QWidget* parent, const QString& path, const QByteArray& bytes);

/// A message box for text that may hold a user's symbols.
void tellUser(QWidget* parent, const QString& message);

} // namespace gramstep
