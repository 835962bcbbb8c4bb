#pragma once

#include "core/automata/hierarchy.h"
#include "ui/lesson/notation.h"
#include "ui/lesson/topic.h"

namespace gramstep {

/// "Type 2: context-free".
QString chomskyTypeName(ChomskyType type);

LessonPointer hierarchyLesson(const LessonRequest& request);

} // namespace gramstep
