#pragma once

#include "core/automata/chomsky_hierarchy.h"
#include "ui/lesson/model/topic.h"

namespace gramstep {

/// "Type 2: context-free".
QString chomskyTypeName(automata::ChomskyType type);

LessonPointer hierarchyLesson(const LessonRequest& request);

} // namespace gramstep
