#pragma once

#include "ui/lesson/model/frame.h"
#include "ui/render/drawing.h"

namespace gramstep {

/// A graph at its natural size, without title or caption, for a file of its own.
Drawing pictureOf(GraphFigure graph);

} // namespace gramstep
