#pragma once

#include "ui/render/graph/graph_layout.h"

namespace gramstep {

/// The graph alone, at its natural size for prose of `fontSize`. All figures of one shape have one size.
Drawing drawGraph(const GraphFigure& figure, qreal fontSize = 16);

} // namespace gramstep
