#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// One page that needs no other file. It steps with keys and buttons, and without scripts it shows all steps.
QString htmlOf(const Lesson& lesson, const ExportOptions& options);

/// Typeset and escaped. Formulas have the class `formula`.
QString htmlOf(const Text& text);

} // namespace gramstep
