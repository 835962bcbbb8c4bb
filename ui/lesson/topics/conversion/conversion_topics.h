#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// One topic for each goal of the table of methods, then the comparison of methods and the facts.
std::vector<Topic> conversionTopics();

/// Runs every method of the goal that the request names as its method, and sets their sizes side by side.
LessonPointer compareMethods(const LessonRequest& request);

} // namespace gramstep
