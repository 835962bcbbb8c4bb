#pragma once

#include "ui/render/drawing.h"

#include <QByteArray>

namespace gramstep {

/// A file of its own, on the theme's background. Text stays text.
QByteArray svgOf(const Drawing& drawing, const Theme& theme);

/// An `<svg>` element for a page that holds svgStyleSheet().
QString svgElementOf(const Drawing& drawing);
/// The fonts of those elements, and their colours in a theme.
QString svgStyleSheet(const Theme& theme);

} // namespace gramstep
