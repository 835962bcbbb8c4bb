#include "ui/export/handout.h"

#include "ui/export/page_breaks.h"
#include "ui/render/figures/figure_drawing.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/graph/graph_layout.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr qreal handoutFontSize = 16;
constexpr qreal figureFontSize = 15;
constexpr qreal graphFontSize = 14;
constexpr qreal stepGap = 34;
constexpr qreal blockGap = 16;

/// A small graph stands beside the step, or only beside its words if the figures need the width. A wide one
/// stands below.
Drawing drawStep(const Passage& passage, QSizeF room) {
    const auto wordsIn = [&](qreal width) {
        return drawFrameText(passage.frame, passage.label(), {width, unbounded, handoutFontSize}, 1.2);
    };
    const auto figuresIn = [&](qreal width) {
        return drawFrameFigures(passage.frame, {width, 0.8 * room.height(), figureFontSize},
                                0.36 * room.height());
    };
    const qreal gap = 0.75 * blockGap;
    const std::optional<GraphFigure>& graph = passage.frame.graph;
    const qreal graphWidth = graph && graph->shape ? layoutOf(*graph->shape)->size.width() : 0;
    if (!graph || graphWidth > 0.5 * room.width()) {
        Drawing step = wordsIn(room.width());
        step.append(figuresIn(room.width()), gap);
        if (graph)
            step.append(drawFigure(*graph, {room.width(), 0.55 * room.height(), graphFontSize}), blockGap);
        return step;
    }

    const qreal side = std::clamp(0.85 * graphWidth, 0.23 * room.width(), 0.33 * room.width());
    const qreal rest = room.width() - side - 2 * blockGap;
    Drawing step = wordsIn(rest);
    Drawing picture = drawFigure(*graph, {side, 0.45 * room.height(), graphFontSize});
    Drawing figures = figuresIn(rest);
    qreal top = step.height() + gap;
    const qreal belowPicture = std::max(top, picture.height() + gap);
    if (Drawing wide = figuresIn(room.width());
        belowPicture + wide.height() <= top + figures.height() && wide.height() < figures.height()) {
        figures = std::move(wide);
        top = belowPicture;
    }
    step.place(std::move(figures), {0, top});
    step.place(std::move(picture), {room.width() - side, 0});
    return step;
}

} // namespace

Drawing drawHeadline(const Text& text, qreal size, qreal width, Stroke rule) {
    if (text.isEmpty())
        return {};
    Drawing headline = drawText(text, {.size = size, .isBold = true, .leading = 1.3}, width);
    const qreal y = headline.height() + 0.3 * size;
    headline.shapes.push_back(lineShape({0, y}, {width, y}, rule));
    headline.size = {width, y + rule.width};
    headline.bands = {{0, y + 2 * blockGap}};
    return headline;
}

void checkHandoutLength(const Excerpt& excerpt, QSizeF room) {
    excerpt.checkLength([&](Frame frame) {
        frame.graph.reset();
        return (drawStep({.frame = std::move(frame)}, room).height() + stepGap) / room.height();
    });
}

std::vector<Drawing> drawHandout(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    const Excerpt excerpt{lesson, options, Excerpt::Room::Document};
    checkHandoutLength(excerpt, room);
    PageFiller filler{room.height()};
    Drawing opening = drawHeadline(lesson.title(), 32, room.width(), {Role::Accent, 2.5});
    excerpt.forEach([&](const Passage& passage) {
        Drawing block = std::exchange(opening, {});
        block.append(drawHeadline(passage.heading, 24, room.width(), {Role::Border, 1.5}), 1.5 * blockGap);
        if (passage.method && passage.isUnderHeading)
            block.append(drawMethod(*passage.method, {room.width(), unbounded, figureFontSize}), blockGap);
        block.append(drawStep(passage, room), 1.5 * blockGap);
        if (passage.method && !passage.isUnderHeading)
            block.append(drawMethod(*passage.method, {room.width(), unbounded, figureFontSize}), blockGap);
        filler.add(std::move(block), passage.heading.isEmpty() ? stepGap : 1.4 * stepGap);
    });
    return std::move(filler.pages());
}

} // namespace gramstep
