#pragma once

#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// The header and the rows. Cells wrap, and a table that is still too wide is scaled down.
Drawing drawTable(const TableFigure& figure, const FigureSpace& space);

/// The width of each column at which no cell wraps.
std::vector<qreal> naturalColumns(const TableFigure& figure, const FigureSpace& space);

} // namespace gramstep
