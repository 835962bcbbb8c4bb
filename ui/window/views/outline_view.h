#pragma once

#include "ui/window/state/lesson_player.h"
#include "ui/window/state/preferences.h"

#include <QAbstractScrollArea>

namespace gramstep {

/// The sections of the lesson, with the steps of the current one. Only the rows in view are ever made, so a
/// section may have any number of steps.
class OutlineView : public QAbstractScrollArea {
public:
    OutlineView(LessonPlayer& player, const Preferences& preferences);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    struct Row {
        std::size_t section = 0;
        std::size_t frame = 0;
        bool isStep = false;
    };

    std::size_t currentSection() const { return player_.lesson()->sectionOf(player_.index()); }
    /// The rows of steps below the current section. A section of one step has none.
    std::size_t stepRows() const;
    int rowHeight() const;
    std::optional<Row> rowAt(int y) const;
    Text textOf(const Row& row) const;
    void followPlayer();

    LessonPlayer& player_;
    const Preferences& preferences_;
};

} // namespace gramstep
