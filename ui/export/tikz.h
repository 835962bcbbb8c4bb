#pragma once

#include "ui/render/drawing.h"

namespace gramstep {

/// A `tikzpicture` of a drawing whose unit is the point. It needs tikzPreamble().
QString tikzOf(const Drawing& drawing);

/// The colours, and the macros for labels and for marked text.
QString tikzPreamble();

} // namespace gramstep
