#pragma once

#include "core/automata/hierarchy.h"
#include "ui/lesson/notation.h"
#include "ui/lesson/topic.h"

namespace gramstep {

/// "Type 2: context-free".
QString chomskyTypeName(ChomskyType type);

/// Why a rule lacks the shape of a type, as a sentence that stands beside the rule.
Text obstacleText(TypeObstacle obstacle);

/// What the shape of the rules proves about the language.
Text languageTypeText(const Hierarchy& hierarchy);

LessonPointer hierarchyLesson(const LessonRequest& request);

} // namespace gramstep
