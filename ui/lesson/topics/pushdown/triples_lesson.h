#pragma once

#include "core/automata/pushdown/triples.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// Reshapes the automaton, explains the triples, gives the rules move by move, and ends with short names.
LessonPointer triplesLesson(const automata::Pushdown& automaton, automata::TripleGrammar made,
                            const QString& note = {});

} // namespace gramstep
