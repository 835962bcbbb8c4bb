#include "ui/window/common/latest_job.h"

#include <QApplication>
#include <QMessageBox>
#include <QPointer>

namespace gramstep {

void showFailure(const QString& message) {
    // A job may fail again at every key.
    static QPointer<QMessageBox> box;
    if (box == nullptr) {
        box = new QMessageBox{QMessageBox::Warning,
                              QApplication::applicationDisplayName(),
                              {},
                              QMessageBox::Ok,
                              QApplication::activeWindow()};
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setModal(false);
    }
    box->setText(message);
    box->show();
}

} // namespace gramstep
