#pragma once

#include "ui/render/theme.h"

namespace gramstep {

/// Whether the desktop's own palette is dark. It is as applyBaseStyle() found it.
bool systemIsDark();

/// The style and the font. A widget that exists already would keep the old font.
void applyBaseStyle();

void applyPalette(const Theme& theme);

/// Dresses all widgets. A widget's property `kind` picks a look: `primary`, `chip`, `heading`, `panel`. Under
/// a style sheet Qt styles a widget anew whenever an ancestor gets a parent, so build a window first.
void applyStyleSheet(const Theme& theme);

} // namespace gramstep
