#pragma once

#include "core/transform/trace.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// The grammar after step `before` beside the one after step `after`, or one grammar if they are the same.
/// For a single step its causes are outlined. The time depends on the rows shown, not on all the rules.
GrammarFigure diffFigure(const Trace& trace, const Notation& notation, std::size_t before, std::size_t after,
                         const Detail& detail);

/// The rounds of a growing set, up to the step with this number.
LinesFigure roundsFigure(const Trace& trace, const Notation& notation, std::size_t number);

} // namespace gramstep
