#pragma once

#include "ui/render/drawing.h"

/// The nodes of GraphShape::Style::Boxes, for prose of 16 pixels. The name stands at the left, since such
/// graphs run out of height first.
namespace gramstep {

QSizeF stateBoxSize(const Text& name, const std::vector<Text>& lines);
Drawing drawStateBox(const Text& name, const GraphFigure::Node& node, QSizeF size, const Stroke& outline);

} // namespace gramstep
