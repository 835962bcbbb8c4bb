#pragma once

#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// Axes with whole numbers, the curves, and their legend.
Drawing drawPlot(const PlotFigure& figure, const FigureSpace& space);

} // namespace gramstep
