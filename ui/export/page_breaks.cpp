#include "ui/export/page_breaks.h"

#include "ui/export/options.h"

#include <algorithm>

namespace gramstep {
namespace {

/// A block that one page could hold is divided only if its first part fills this share of a page.
constexpr qreal smallestFirstShare = 0.4;

} // namespace

std::vector<Drawing> cutIntoPages(Drawing drawing, qreal firstRoom, qreal pageHeight) {
    const std::vector<qreal> breaks = breaksOf(drawing);
    std::vector<qreal> cuts;
    qreal top = 0;
    for (qreal room = firstRoom; drawing.height() - top > room; room = pageHeight) {
        const auto beyond = std::ranges::upper_bound(breaks, top + room);
        if (beyond != breaks.begin() && *(beyond - 1) > top)
            top = *(beyond - 1);
        else if (room >= pageHeight && beyond != breaks.end())
            top = *beyond;
        if (top >= drawing.height())
            break;
        cuts.push_back(top);
    }
    std::vector<Drawing> parts = split(std::move(drawing), cuts);
    for (Drawing& part : parts)
        part = shrunk(std::move(part), {unbounded, pageHeight});
    return parts;
}

void PageFiller::add(Drawing block, qreal gap) {
    qreal room = height_ - pages_.back().height() - (pages_.back().height() > 0 ? gap : 0);
    const auto isGoodBreak = [&](qreal y) { return y >= smallestFirstShare * height_ && y <= room; };
    if (block.height() > room && block.height() <= height_ &&
        std::ranges::none_of(breaksOf(block), isGoodBreak))
        room = 0;
    std::vector<Drawing> parts = cutIntoPages(std::move(block), room, height_);
    for (std::size_t at = 0; at < parts.size(); ++at) {
        if (at > 0 && pages_.back().height() > 0)
            pages_.emplace_back();
        pages_.back().append(std::move(parts[at]), gap);
    }
    checkPageCount(pages_.size());
}

} // namespace gramstep
