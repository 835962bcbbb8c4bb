#pragma once

#include "core/automata/pushdown/pushdown_run.h"
#include "ui/lesson/parts/chosen_word.h"
#include "ui/lesson/topics/pushdown/pushdown_subject.h"

namespace gramstep {

/// A frame for each move of the run, and then the verdict. `isMember` is about the word, not about this run.
LessonPointer pushdownRunLesson(PushdownSubject subject, ChosenWord word, automata::PushdownRun run,
                                bool isMember, const QString& note = {});

/// The same from a request, whose path gives the first moves.
LessonPointer pushdownRunLessonOf(PushdownSubject subject, const LessonRequest& request);

Text runNotFoundMessage();

} // namespace gramstep
