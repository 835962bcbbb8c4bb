#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"
#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// One part of a solution sheet across the page, or two in columns. A part with only a title is a heading.
using SheetRow = std::vector<Frame>;

/// The parts in reading order. Each grammar is one panel with its changes marked, and no figure is repeated.
Exported<std::vector<Frame>> sheetParts(const Lesson& lesson, const ExportOptions& options);

/// Pairs the neighbours that fit into half of the width.
std::vector<SheetRow> inColumns(std::vector<Frame> parts, qreal width);

/// The room for the figures of a part.
FigureSpace sheetSpace(qreal width, std::size_t columns);

bool isHeading(const Frame& part);

/// What stands on each page, inside the margins.
Exported<std::vector<Drawing>> drawSheet(const Lesson& lesson, const ExportOptions& options, QSizeF room);

} // namespace gramstep
