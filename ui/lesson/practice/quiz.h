#pragma once

#include "core/grammar/phrase_grammar.h"
#include "ui/lesson/lesson.h"
#include "ui/lesson/practice/question.h"

#include <functional>

namespace gramstep {

/// A lesson, and the question for each frame that has one.
struct Quiz {
    LessonPointer lesson;
    std::function<std::optional<Question>(std::size_t)> questionAt;
};

/// Predicting the steps of a conversion or the cells of a CYK table. Nothing for any other lesson.
std::optional<Quiz> predictionQuiz(const LessonPointer& lesson);
/// Which rules break each form?
Quiz formsQuiz(const Grammar& grammar);

} // namespace gramstep
