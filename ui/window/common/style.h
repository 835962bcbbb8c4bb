#pragma once

#include "ui/render/theme.h"

namespace gramstep {

/// Whether the desktop's own palette is dark. The first call must come before applyPalette().
bool systemIsDark();

/// The style, the font and the palette.
void applyPalette(const Theme& theme);

/// Dresses all widgets. A widget's property `kind` picks a look: `primary`, `chip`, `heading`, `panel`. Under
/// a style sheet Qt styles a widget anew whenever an ancestor gets a parent, so build a window first.
void applyStyleSheet(const Theme& theme);

} // namespace gramstep
