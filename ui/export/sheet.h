#pragma once

#include "ui/export/sheet_parts.h"
#include "ui/lesson/model/lesson.h"
#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// One part of a solution sheet across the page, or two in columns.
using SheetRow = std::vector<Frame>;

/// Pairs the neighbours that fit into half of the width.
std::vector<SheetRow> inColumns(std::vector<Frame> parts, qreal width);

/// The room for the figures of a part.
FigureSpace sheetSpace(qreal width, std::size_t columns);

/// What stands on each page, inside the margins.
std::vector<Drawing> drawSheet(const Lesson& lesson, const ExportOptions& options, QSizeF room);

} // namespace gramstep
