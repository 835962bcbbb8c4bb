#pragma once

#include "ui/window/state/lesson_player.h"
#include "ui/window/state/preferences.h"

namespace gramstep {

/// The position in the lesson, on a track that is divided by section.
QWidget* newStageSlider(LessonPlayer& player, const Preferences& preferences);

} // namespace gramstep
