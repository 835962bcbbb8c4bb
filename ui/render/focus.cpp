#include "ui/render/focus.h"

#include "ui/render/frame_drawing.h"

#include <algorithm>
#include <array>

namespace gramstep {
namespace {

constexpr std::array<Detail, 5> foldings{{{}, {11, 16}, {8, 10}, {6, 6}, {4, 4}}};

/// Figures set some of their type a little smaller than the prose.
constexpr qreal proseOverSmallestType = 1.1;

/// A part is as readable as its largest type, since the rest are indices.
bool isFocusReadable(const Drawing& drawing, qreal smallestType) {
    return std::ranges::all_of(drawing.focus, [&](const QRectF& part) {
        qreal largest = 0;
        for (const Label& label : drawing.labels)
            if (part.contains(label.box().center()))
                largest = std::max(largest, label.size);
        return largest == 0 || largest >= smallestType - 0.01;
    });
}

} // namespace

Drawing drawInFocus(const FrameSource& frameWith, const FigureSpace& screen, const DrawFrame& draw) {
    const qreal room = screen.maxHeight + 0.5;
    const qreal smallestProse = std::min(screen.fontSize, proseOverSmallestType * screen.smallestType);
    std::optional<Drawing> scrolled;
    Drawing drawing;
    for (const Detail& detail : foldings) {
        const Frame frame = frameWith(detail);
        std::optional<Drawing> partlyInSight;
        for (FigureSpace space = screen;;) {
            drawing = draw(frame, space);
            if (isFocusReadable(drawing, screen.smallestType)) {
                if (drawing.height() <= room)
                    return drawing;
                if (drawing.focusBox().bottom() <= room)
                    partlyInSight = drawing;
                else if (!scrolled && drawing.focusBox().height() <= room)
                    scrolled = drawing;
            }
            if (space.fontSize <= smallestProse)
                break;
            space.fontSize = std::max(smallestProse, smallerType(space.fontSize, drawing.height(), room));
        }
        if (partlyInSight)
            return std::move(*partlyInSight);
    }
    return scrolled ? std::move(*scrolled) : std::move(drawing);
}

} // namespace gramstep
