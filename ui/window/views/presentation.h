#pragma once

#include "ui/window/views/drawing_view.h"

namespace gramstep {

/// Shows the lesson on the whole of the window's screen, in the largest type that fits. A click or a remote
/// steps it.
void presentLesson(LessonPlayer& player, const Preferences& preferences, QWidget* window);

} // namespace gramstep
