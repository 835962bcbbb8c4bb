#pragma once

#include "ui/lesson/model/route.h"
#include "ui/window/views/drawing_view.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPushButton;

namespace gramstep {

/// Some moves from one frame of a route, and a preview of the one that is selected.
class MoveDialog : public QDialog {
public:
    /// The lesson must have a route, and there must be a move.
    MoveDialog(LessonPointer lesson, std::size_t index, std::vector<RouteMove> moves,
               const Preferences& preferences, QWidget* parent);

    /// The selected move, as it follows `%step`.
    QString line() const;

private:
    const RouteMove& selected() const;
    void select();
    void makePreview();
    void takePreview(Route::Preview preview);

    LessonPointer lesson_;
    std::size_t index_;
    std::vector<RouteMove> moves_;
    QListWidget* list_;
    QLineEdit* name_;
    DrawingView* view_;
    QPushButton* make_;
    Frame frame_;
    LatestJob job_;
};

} // namespace gramstep
