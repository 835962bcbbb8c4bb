#pragma once

#include "ui/lesson/model/question.h"
#include "ui/lesson/topics/conversion/conversion_lesson.h"

namespace gramstep {

/// Nothing for a step that leaves nothing to find out, or far too much. A growing set is asked for as a
/// whole, at its first round. The lesson must outlive the question.
std::optional<Question> stepQuestion(const ConversionLesson& lesson, std::size_t number);

} // namespace gramstep
