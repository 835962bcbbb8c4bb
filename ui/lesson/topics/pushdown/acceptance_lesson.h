#pragma once

#include "core/automata/pushdown/reshaping.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// Empty stack for an automaton that accepts by final state, and else final state.
automata::Acceptance otherAcceptance(const automata::Pushdown& automaton);

/// The steps of withAcceptance().
LessonPointer acceptanceLesson(const automata::Pushdown& automaton, automata::Acceptance acceptance,
                               const QString& note = {});

} // namespace gramstep
