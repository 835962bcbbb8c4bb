#pragma once

#include "app/cli/console.h"
#include "core/automata/pushdown/pushdown.h"

namespace gramstep {

/// It is called only if the output needs the lesson.
using LazyLesson = std::function<LessonPointer()>;

/// With `--steps` the object gets the lesson's "steps".
void writeWithSteps(const Console& console, const QJsonObject& object, const LazyLesson& lesson);
/// In any format but CSV.
void writePushdown(const Console& console, const automata::Pushdown& automaton, const LazyLesson& lesson);

} // namespace gramstep
