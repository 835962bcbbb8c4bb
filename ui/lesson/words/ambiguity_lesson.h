#pragma once

#include "core/words/ambiguity.h"
#include "ui/lesson/lesson.h"

namespace gramstep {

/// The lesson on a search that is already done.
LessonPointer ambiguityLessonOf(Grammar grammar, Ambiguity found, std::size_t maxLength);

/// What the search found, and how little it proves to find nothing.
Text ambiguityVerdict(const Grammar& grammar, const Ambiguity& found);

} // namespace gramstep
