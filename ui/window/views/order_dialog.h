#pragma once

#include "ui/window/state/lesson_controller.h"

namespace gramstep {

/// The order of the variables, by dragging or with two buttons. The lesson follows at once. Without a grammar
/// no dialog opens.
void openOrderDialog(LessonController& controller, QWidget* parent);

} // namespace gramstep
