#pragma once

#include "ui/render/figures/figure_space.h"

#include <span>

namespace gramstep {

/// A figure with its title and caption, as wide as the space. All but trees and graphs stand on a card.
Drawing drawFigure(const Figure& figure, const FigureSpace& space);

/// Figures side by side, or one below the other where they would be too small to read.
Drawing drawFigures(std::span<const Figure> figures, const FigureSpace& space);

/// The width at which no figure of a bare row wraps or shrinks.
qreal naturalWidth(std::span<const Figure> figures, const FigureSpace& space);

/// Trees and graphs, which are scaled to their space.
bool isDiagram(const Figure& figure);

} // namespace gramstep
