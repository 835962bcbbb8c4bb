#pragma once

#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// The rows of each panel, level with those of the others. The space is that of one panel.
std::vector<Drawing> drawPanels(const GrammarFigure& figure, const FigureSpace& space);

/// The width at which no row of a panel wraps.
qreal naturalWidth(const GrammarFigure& figure, qreal fontSize);

} // namespace gramstep
