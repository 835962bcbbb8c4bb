#include "ui/export/handout.h"

#include "ui/render/figure_drawing.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/graph_layout.h"
#include "ui/render/text_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr qreal handoutFontSize = 16;
constexpr qreal stepGap = 34;
constexpr qreal blockGap = 16;
/// A step goes on over the page, rather than leave more than this share of a page empty.
constexpr qreal mostWastedShare = 0.4;

Drawing drawHeadline(const Text& text, qreal size, qreal width, Stroke rule) {
    if (text.isEmpty())
        return {};
    Drawing headline = drawText(text, {.size = size, .isBold = true, .leading = 1.3}, width);
    const qreal y = headline.height() + 0.3 * size;
    headline.shapes.push_back(lineShape({0, y}, {width, y}, rule));
    headline.size = {width, y + rule.width};
    // It stays with what follows.
    headline.bands = {{0, y + 2 * blockGap}};
    return headline;
}

Drawing drawMethod(const Frame& method, qreal width) {
    constexpr qreal padding = 15;
    const qreal inner = width - 2 * padding;
    const bool hasBoth = !method.pseudocode.lines.empty() && !method.why.isEmpty();
    Drawing content;
    if (!method.pseudocode.lines.empty())
        content = drawFigure(method.pseudocode, {hasBoth ? 0.57 * inner : inner, unbounded, 14.5, true});
    content.place(drawWhy(method, {hasBoth ? 0.39 * inner : inner, unbounded, 15}),
                  {hasBoth ? 0.61 * inner : 0, 0});
    Drawing box{{width, content.height() + 2 * padding - 4}};
    box.shapes.push_back(boxShape({{}, box.size}, 8, Role::Panel));
    box.place(std::move(content), {padding, padding - 2});
    box.keepTogether();
    return box;
}

/// A small graph stands beside the step, and a wide one below it.
Drawing drawStep(const Passage& passage, QSizeF room) {
    const GraphFigure* graph = passage.graphWithNews();
    const QSizeF graphSize = graph != nullptr && graph->shape ? layoutOf(*graph->shape)->size : QSizeF{0, 0};
    const bool isBeside = graph != nullptr && graphSize.width() < 0.44 * room.width();
    const qreal side =
        isBeside ? std::clamp(0.85 * graphSize.width(), 0.23 * room.width(), 0.31 * room.width()) : 0;

    const FigureSpace space{room.width() - (isBeside ? side + 2 * blockGap : 0), 0.8 * room.height(),
                            handoutFontSize};
    Drawing step = drawFrameText(passage.frame, passage.label(), space, 1.2);
    step.append(drawFrameFigures(passage.frame, space, space.maxHeight), 0.75 * blockGap);
    if (isBeside)
        step.place(drawFigure(*graph, {side, std::max(step.height(), 0.4 * room.height()), 14}),
                   {room.width() - side, 0});
    else if (graph != nullptr)
        step.append(drawFigure(*graph, {room.width(), 0.55 * room.height(), 14}), blockGap);
    return step;
}

class PageFiller {
public:
    explicit PageFiller(qreal height) : height_{height} {}

    void add(Drawing block, qreal gap) {
        qreal room = height_ - pages_.back().height() - (pages_.back().height() > 0 ? gap : 0);
        if (block.height() > room && block.height() <= height_ && room < mostWastedShare * height_)
            room = 0;
        std::vector<Drawing> parts = cutIntoPages(std::move(block), room, height_);
        for (std::size_t at = 0; at < parts.size(); ++at) {
            if (at > 0 && pages_.back().height() > 0)
                pages_.emplace_back();
            pages_.back().append(std::move(parts[at]), gap);
        }
    }

    std::vector<Drawing>& pages() { return pages_; }

private:
    qreal height_;
    std::vector<Drawing> pages_{1};
};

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

bool isTooLongForHandout(const Excerpt& excerpt, QSizeF room) {
    constexpr std::size_t samples = 24;
    // No step is shorter than its number and its title.
    constexpr std::size_t mostStepsOnPage = 16;
    if (excerpt.size() > mostStepsOnPage * mostExportedPages)
        return true;
    if (excerpt.size() < 20 * samples)
        return false;
    qreal height = 0;
    for (std::size_t at = 0; at < samples; ++at) {
        Frame frame = excerpt.sample((2 * at + 1) * excerpt.size() / (2 * samples));
        frame.graph.reset();
        height += drawStep({.frame = std::move(frame)}, room).height() + stepGap;
    }
    return height / samples * static_cast<qreal>(excerpt.size()) > mostExportedPages * room.height();
}

Exported<std::vector<Drawing>> drawHandout(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    const Excerpt excerpt{lesson, options, Excerpt::Room::Document};
    if (isTooLongForHandout(excerpt, room))
        return ExportError::tooLong();
    PageFiller filler{room.height()};
    Drawing opening = drawHeadline(lesson.title(), 32, room.width(), {Role::Accent, 2.5});
    const auto error = excerpt.forEach([&](const Passage& passage) {
        Drawing block = std::exchange(opening, {});
        block.append(drawHeadline(passage.heading, 24, room.width(), {Role::Border, 1.5}), 1.5 * blockGap);
        if (passage.method && passage.isUnderHeading)
            block.append(drawMethod(*passage.method, room.width()), blockGap);
        block.append(drawStep(passage, room), 1.5 * blockGap);
        if (passage.method && !passage.isUnderHeading)
            block.append(drawMethod(*passage.method, room.width()), blockGap);
        filler.add(std::move(block), passage.heading.isEmpty() ? stepGap : 1.4 * stepGap);
        return filler.pages().size() <= mostExportedPages;
    });
    if (error)
        return *error;
    return std::move(filler.pages());
}

} // namespace gramstep
