#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// For a terminal. Without colour, `[-removed-]`, `[+added+]` and `[other marks]` stand in brackets.
QString plainTextOf(const Lesson& lesson, const ExportOptions& options);

/// One frame without what stands at its side: its title, its paragraphs and its figures.
QString plainTextOf(const Frame& frame, bool isColored = false);

} // namespace gramstep
