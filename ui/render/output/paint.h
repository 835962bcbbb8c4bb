#pragma once

#include "ui/render/drawing.h"

#include <QImage>

class QPainter;

namespace gramstep {

struct PaintState {
    std::vector<Key> lit;
    /// From 0 to 1 while a step is animated: what it adds, and the signs of what it removes, fade in.
    qreal progress = 1;
};

/// Paints at the painter's origin, without a background. What lies outside its clip or its device costs
/// nothing.
void paint(QPainter& painter, const Drawing& drawing, const Theme& theme, const PaintState& state = {});

/// On the theme's background, with `scale` pixels to the unit. A huge drawing gets fewer. Null if memory runs
/// out.
QImage imageOf(const Drawing& drawing, const Theme& theme, qreal scale = 2);

} // namespace gramstep
