#pragma once

#include "ui/render/figures/figure_space.h"

#include <span>

namespace gramstep {

/// Points of LaTeX's 10-point type to one unit of a drawing with 16-pixel type.
constexpr qreal latexPointsPerUnit = 0.6;

/// A row of figures as paragraphs. Grammars, lines and lists become text that can be edited, and the rest
/// TikZ. The space is in the units of a drawing.
QString latexOfFigures(std::span<const Figure> figures, const FigureSpace& space);

/// Paragraphs in a column of a share of the line.
QString latexColumn(qreal share, const QString& paragraphs);

/// The macros that those paragraphs use.
QString latexFigurePreamble();

} // namespace gramstep
