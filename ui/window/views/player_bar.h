#pragma once

#include "ui/window/state/lesson_controller.h"
#include "ui/window/views/player_actions.h"

#include <QWidget>

namespace gramstep {

/// The buttons and the slider at the bottom. Work that takes more than a moment shows here, with Cancel.
class PlayerBar : public QWidget {
public:
    PlayerBar(LessonPlayer& player, LessonController& controller, const PlayerActions& actions,
              const Preferences& preferences);

private:
    QTimer moment_;
};

} // namespace gramstep
