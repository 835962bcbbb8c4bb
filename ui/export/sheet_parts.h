#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// The parts of a solution sheet in reading order. No figure is repeated.
std::vector<Frame> sheetParts(const Lesson& lesson, const ExportOptions& options);

/// Whether the part has only a title.
bool isHeading(const Frame& part);

} // namespace gramstep
