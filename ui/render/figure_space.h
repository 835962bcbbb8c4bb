#pragma once

#include "ui/render/drawing.h"

namespace gramstep {

/// The room for a figure. It is never wider than that.
struct FigureSpace {
    qreal width = 600;
    /// Trees and graphs shrink to it. Grammars, grids and plots give way a little, and may still be taller.
    qreal maxHeight = unbounded;
    /// Of the prose around the figure.
    qreal fontSize = 16;
    /// No card around the figure, as in a side panel.
    bool isBare = false;
};

/// Shares a length fairly: whoever wants less than an equal part gets it all, and the others share the rest.
std::vector<qreal> fairShares(const std::vector<qreal>& wishes, qreal total);

} // namespace gramstep
