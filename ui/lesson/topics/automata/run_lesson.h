#pragma once

#include "ui/lesson/model/topic.h"
#include "ui/lesson/topics/automata/route_sections.h"

namespace gramstep {

/// Runs the request's word, or else some word of the language, on the NFA. Needs a route that has its NFA.
LessonPointer runLesson(const RoutePointer& route, const LessonRequest& request);

} // namespace gramstep
