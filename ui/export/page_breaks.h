#pragma once

#include "ui/render/drawing.h"

namespace gramstep {

/// Cuts a drawing where it allows, into parts that fill `firstRoom` and then whole pages.
/// The first is empty if nothing fits there. What can neither be cut nor fit is scaled down.
std::vector<Drawing> cutIntoPages(Drawing drawing, qreal firstRoom, qreal pageHeight);

/// Sets blocks one below the other, on as many pages as they need.
class PageFiller {
public:
    explicit PageFiller(qreal height) : height_{height} {}

    /// Throws WorkStopped past the most pages of an export.
    void add(Drawing block, qreal gap);
    std::vector<Drawing>& pages() { return pages_; }

private:
    qreal height_;
    std::vector<Drawing> pages_{1};
};

} // namespace gramstep
