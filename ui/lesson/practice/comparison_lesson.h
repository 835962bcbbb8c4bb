#pragma once

#include "core/practice/comparison.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// Why the grammars are equal, or how far they agree. Empty if they differ.
Text samenessSentence(const practice::Comparison& comparison);

/// A tree of the word, unless it is too large to find.
std::optional<TreeFigure> treeOfWord(const Grammar& grammar, const Symbols& word, Text title);

/// The verdict on two grammars, which are called by their names.
Text comparisonSentence(const practice::Comparison& comparison, const Grammar& first,
                        const QString& firstName, const Grammar& second, const QString& secondName);
LessonPointer comparisonLesson(const practice::Comparison& comparison, const Grammar& first,
                               const QString& firstName, const Grammar& second, const QString& secondName);

} // namespace gramstep
