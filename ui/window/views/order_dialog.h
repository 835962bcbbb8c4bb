#pragma once

#include "ui/window/state/lesson_controller.h"

#include <QDialog>

class QListWidget;

namespace gramstep {

/// The order of the variables, by dragging or with two buttons. The lesson follows at once.
class OrderDialog : public QDialog {
public:
    /// The controller must have a grammar.
    OrderDialog(LessonController& controller, QWidget* parent);

private:
    void listVariables();
    void moveCurrent(int rows);
    void applyOrder();

    LessonController& controller_;
    QListWidget* list_;
};

} // namespace gramstep
