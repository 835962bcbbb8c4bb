#pragma once

#include "ui/window/state/lesson_player.h"
#include "ui/window/state/preferences.h"

#include <QAction>

namespace gramstep {

/// The commands that move through a lesson, with their keys. They work anywhere in `window`, which owns them.
struct PlayerActions {
    PlayerActions(LessonPlayer& player, const Preferences& preferences, QWidget* window);

    QList<QAction*> all() const { return {next, back, play, nextStage, previousStage, first, last}; }

    QAction* first = nullptr;
    QAction* back = nullptr;
    QAction* play = nullptr;
    QAction* next = nullptr;
    QAction* last = nullptr;
    QAction* previousStage = nullptr;
    QAction* nextStage = nullptr;
};

} // namespace gramstep
