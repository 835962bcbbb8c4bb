#pragma once

#include "ui/lesson/topics/pushdown/pushdown_subject.h"

namespace gramstep {

/// Builds the automaton of a grammar move by move, or shows one that was given. It ends with whether the
/// automaton is deterministic.
LessonPointer pushdownLesson(PushdownSubject subject, const LessonRequest& request);

} // namespace gramstep
