#pragma once

#include "ui/window/state/lesson_player.h"
#include "ui/window/state/preferences.h"

#include <QAbstractSlider>

namespace gramstep {

/// The position in the lesson, on a track that is divided by section.
class StageSlider : public QAbstractSlider {
public:
    StageSlider(LessonPlayer& player, const Preferences& preferences);

    QSize sizeHint() const override { return {300, 44}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Where each section begins, and then where the last one ends.
    std::vector<qreal> borders() const;

    LessonPlayer& player_;
    const Preferences& preferences_;
};

} // namespace gramstep
