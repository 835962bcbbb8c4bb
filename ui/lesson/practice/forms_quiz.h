#pragma once

#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// A lesson with a question for each form: which rules break it?
LessonPointer formsQuiz(const Grammar& grammar);

} // namespace gramstep
