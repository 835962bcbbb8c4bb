#pragma once

#include "ui/render/theme.h"

namespace gramstep {

/// Whether the desktop's own palette is dark. The first call must come before applyStyle().
bool systemIsDark();

/// Dresses all widgets in the theme. A widget's property `kind` picks a look: `primary`, `chip`, `heading`,
/// `panel`.
void applyStyle(const Theme& theme);

} // namespace gramstep
