#pragma once

#include "ui/render/figures/figure_space.h"

// Each kind of figure, without its title, caption and card.

namespace gramstep {

/// The rows of each panel, level with those of the others. The space is that of one panel.
std::vector<Drawing> drawPanels(const GrammarFigure& figure, const FigureSpace& space);

/// The width at which no row of a panel wraps.
qreal naturalWidth(const GrammarFigure& figure, qreal fontSize);

/// The header and the rows. Cells wrap, and a table that is still too wide is scaled down.
Drawing drawTable(const TableFigure& figure, const FigureSpace& space);

/// The width of each column at which no cell wraps.
std::vector<qreal> naturalColumns(const TableFigure& figure, const FigureSpace& space);

/// The tree alone. Its branches are shortened to suit the space, but it is not scaled.
Drawing drawTree(const TreeFigure& figure, const FigureSpace& space);

/// Lines that wrap, the current one on a band.
Drawing drawLines(const LinesFigure& figure, const FigureSpace& space);
/// The width at which no line wraps.
qreal naturalWidth(const LinesFigure& figure, qreal fontSize);

/// Boxes, each inside the one before it.
Drawing drawNested(const NestedFigure& figure, const FigureSpace& space);

/// Axes with whole numbers, the curves, and their legend.
Drawing drawPlot(const PlotFigure& figure, const FigureSpace& space);

} // namespace gramstep
