#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// Replaces the request's EBNF operators by variables, one at a time and from the inside out.
LessonPointer ebnfLesson(const LessonRequest& request);

} // namespace gramstep
