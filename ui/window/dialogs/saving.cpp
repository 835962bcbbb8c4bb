#include "ui/window/dialogs/saving.h"

#include "core/io/files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace gramstep {

QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& filters) {
    const auto suffixOf = [](const QString& filter) { return filter.section("*.", -1).chopped(1); };
    QFileDialog dialog{parent, {}, QSettings{}.value("export/folder").toString()};
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOf(filters.front()));
    dialog.selectFile(QString{name}.replace(u'/', u'-') + u'.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    QSettings{}.setValue("export/folder", QFileInfo{path}.absolutePath());
    return path;
}

bool saveOrComplain(QWidget* parent, const QString& path, const QByteArray& bytes) {
    const std::optional<QString> error = writeFile(path, bytes);
    if (error)
        tellUser(parent, *error);
    return !error;
}

void tellUser(QWidget* parent, const QString& message) {
    QMessageBox box{QMessageBox::Information, "Gramstep", message, QMessageBox::Ok, parent};
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace gramstep
