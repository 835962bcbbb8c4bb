#pragma once

#include "ui/window/views/drawing_view.h"

namespace gramstep {

/// The lesson on the whole screen, in the largest type that fits. A click or a remote steps it.
class Presentation : public QWidget {
public:
    Presentation(LessonPlayer& player, const Preferences& preferences, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void advance();
    void retreat();
    void setCurtain(bool isDown);
    Drawing draw(QSizeF room) const;

    LessonPlayer& player_;
    DrawingView* view_;
    QAction* hides_;
    /// The class sees only where the last step ended, and is asked for the next.
    bool isCurtainDown_ = false;
};

} // namespace gramstep
