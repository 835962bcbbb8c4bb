#pragma once

#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// Lines that wrap, the current one on a band.
Drawing drawLines(const LinesFigure& figure, const FigureSpace& space);
/// The width at which no line wraps.
qreal naturalWidth(const LinesFigure& figure, qreal fontSize);

/// Boxes, each inside the one before it.
Drawing drawNested(const NestedFigure& figure, const FigureSpace& space);

} // namespace gramstep
