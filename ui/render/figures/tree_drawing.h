#pragma once

#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// The tree alone. Its branches are shortened to suit the space, but it is not scaled.
Drawing drawTree(const TreeFigure& figure, const FigureSpace& space);

} // namespace gramstep
