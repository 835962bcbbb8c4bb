#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// Runs every method of the goal that the request names as its method, and sets their sizes side by side.
LessonPointer compareMethods(const LessonRequest& request);

} // namespace gramstep
