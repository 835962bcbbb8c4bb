#pragma once

#include "ui/window/state/lesson_controller.h"
#include "ui/window/state/lesson_player.h"
#include "ui/window/state/preferences.h"

namespace gramstep {

/// The state behind one window. Text flows from the document through the controller to the player.
struct Workspace {
    explicit Workspace(const QString& language) : preferences{language} {}

    Preferences preferences;
    Document document;
    LessonController controller{document};
    LessonPlayer player;
};

} // namespace gramstep
