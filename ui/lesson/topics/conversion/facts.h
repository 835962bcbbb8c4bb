#pragma once

#include "core/words/enumeration.h"
#include "ui/lesson/model/topic.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// The first few words of the language, under a budget that keeps typing quick.
words::ShortestWords firstWords(const Grammar& grammar, const std::stop_token& stop = {});
/// "b, eca, ecdca, …", or that there are none.
Text firstWordsText(const Notation& notation, const words::ShortestWords& shortest);

/// An overview, and then one frame for each form.
LessonPointer factsLesson(const LessonRequest& request);

} // namespace gramstep
