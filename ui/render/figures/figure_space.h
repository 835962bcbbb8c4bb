#pragma once

#include "ui/render/text/text_drawing.h"

#include <algorithm>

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
    /// As on a solution sheet: rules stand close, and no type is much smaller than the prose.
    bool isDense = false;
    /// Trees, graphs and grids outgrow `maxHeight` rather than shrink their type below this.
    qreal smallestType = 0;
    /// The figure whose marks become the drawing's focus.
    const Figure* focus = nullptr;

    /// The size of type that is usually this share of the prose's.
    qreal typeSize(qreal share) const { return (isDense ? std::max(share, 0.94) : share) * fontSize; }
    /// The size of the prose that a heading belongs to.
    qreal headingBase() const { return typeSize(headingShare) / headingShare; }
    FigureSpace within(qreal otherWidth, qreal otherHeight) const {
        FigureSpace other = *this;
        other.width = otherWidth;
        other.maxHeight = otherHeight;
        return other;
    }
};

/// Shares a length fairly: whoever wants less than an equal part gets it all, and the others share the rest.
std::vector<qreal> fairShares(const std::vector<qreal>& wishes, qreal total);

} // namespace gramstep
