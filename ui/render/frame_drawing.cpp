#include "ui/render/frame_drawing.h"

#include "ui/render/figure_drawing.h"
#include "ui/render/graph_layout.h"
#include "ui/render/text_drawing.h"

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

constexpr qreal figureRowGap = 1.1;
/// Of a diagram's natural height. Below that it is better scrolled to than squinted at.
constexpr qreal smallestDiagramShare = 0.6;
constexpr qreal smallestShareOnSlides = 0.7;

Drawing drawCaution(const Text& caution, const FigureSpace& space) {
    if (caution.isEmpty())
        return {};
    const qreal size = space.fontSize;
    Drawing text = drawText(caution, {0.9 * size}, space.width - 3.4 * size);
    Drawing box{{space.width, text.height() + 1.1 * size}};
    box.shapes.push_back(boxShape({{}, box.size}, size / 2, Role::CautionBackground));
    const QRectF sign{0.8 * size, 0.68 * size, 1.14 * size, 1.14 * size};
    box.shapes.push_back(boxShape(sign, sign.width() / 2, Role::None, {Role::Caution, size / 12}));
    const qreal middle = sign.center().x();
    box.shapes.push_back(lineShape({middle, 0.94 * size}, {middle, 1.32 * size}, {Role::Caution, size / 9}));
    box.shapes.push_back(lineShape({middle, 1.43 * size}, {middle, 1.56 * size}, {Role::Caution, size / 9}));
    box.place(std::move(text), {2.6 * size, 0.55 * size});
    box.keepTogether();
    return box;
}

bool hasDiagram(const std::vector<Figure>& row) {
    return std::ranges::any_of(row, isDiagram);
}

/// Diagrams come last, and take what the rows of text leave of the wished height.
Drawing drawFigureRows(const std::vector<std::vector<Figure>>& figures, const FigureSpace& space,
                       qreal wishedHeight, bool maySqueezeText) {
    const qreal gap = figureRowGap * space.fontSize;
    std::vector<Drawing> rows(figures.size());
    auto waiting = static_cast<qreal>(rows.size());
    qreal left = wishedHeight - gap * (waiting - 1);
    for (const bool isDiagramTurn : {false, true}) {
        for (std::size_t at = 0; at < rows.size(); ++at) {
            if (hasDiagram(figures[at]) != isDiagramTurn)
                continue;
            FigureSpace room = space;
            const qreal share = left / waiting--;
            room.maxHeight = isDiagramTurn || !maySqueezeText ? space.maxHeight : share;
            rows[at] = drawFigures(figures[at], room);
            if (isDiagramTurn && rows[at].height() > share) {
                const qreal least =
                    (maySqueezeText ? smallestDiagramShare : smallestShareOnSlides) * rows[at].height();
                room.maxHeight = std::max({share, least, 9 * space.fontSize});
                rows[at] = drawFigures(figures[at], room);
            }
            left -= rows[at].height();
        }
    }
    Drawing drawing;
    for (Drawing& row : rows)
        drawing.append(std::move(row), gap);
    return drawing;
}

/// On a slide the figures matter most, so all type shrinks together rather than theirs alone.
/// Rows that do not fit one below the other may fit side by side.
Drawing drawSlideCentre(const Frame& frame, const Text& eyebrow, const FigureSpace& space) {
    const qreal gap = figureRowGap * space.fontSize;
    Drawing centre = drawFrameText(frame, eyebrow, space);
    const qreal room = space.maxHeight - centre.height() - gap;
    Drawing figures = drawFigureRows(frame.figures, space, room, false);
    if (figures.height() > room + 0.5 && frame.figures.size() > 1) {
        std::vector<std::vector<Figure>> oneRow(1);
        for (const std::vector<Figure>& row : frame.figures)
            oneRow[0].insert(oneRow[0].end(), row.begin(), row.end());
        if (Drawing beside = drawFigureRows(oneRow, space, room, false); beside.height() < figures.height())
            figures = std::move(beside);
    }
    centre.append(std::move(figures), gap);
    return centre;
}

/// The graph keeps its size from slide to slide, unless the type beside it has become much smaller.
FigureSpace slideSideOf(const Frame& frame, QSizeF box, qreal fontSize) {
    if (!frame.graph || !frame.graph->shape)
        return {0};
    const qreal size = std::min(box.height() / 27, 1.25 * fontSize);
    const qreal wish = std::max(layoutOf(*frame.graph->shape)->size.width() / 16, 11.0) * size;
    return {std::min(wish, 0.34 * box.width()), box.height(), size};
}

} // namespace

Drawing drawFrameText(const Frame& frame, const Text& eyebrow, const FigureSpace& space, qreal titleScale) {
    const qreal size = space.fontSize;
    Drawing text = drawHeading(eyebrow, size, space.width);
    text.append(
        drawText(frame.title, {.size = titleScale * size, .isBold = true, .leading = 1.3}, space.width),
        0.35 * size);
    text.bands.push_back({0, text.height() + 1.5 * size});
    // Lines much longer than this are hard to follow.
    const qreal measure = std::min(space.width, 50 * size);
    for (const Text& paragraph : frame.paragraphs)
        text.append(drawText(paragraph, {size}, measure), 0.5 * size);
    text.append(drawCaution(frame.caution, space), 0.8 * size);
    text.size.setWidth(space.width);
    return text;
}

Drawing drawFrameFigures(const Frame& frame, const FigureSpace& space, qreal wishedHeight) {
    return drawFigureRows(frame.figures, space, wishedHeight, true);
}

Drawing drawFrame(const Frame& frame, const Text& eyebrow, const FigureSpace& space) {
    const qreal gap = figureRowGap * space.fontSize;
    Drawing drawing = drawFrameText(frame, eyebrow, space);
    drawing.append(drawFrameFigures(frame, space, space.maxHeight - drawing.height() - gap), gap);
    return drawing;
}

Drawing drawSlide(const Frame& frame, const Text& eyebrow, QSizeF box) {
    constexpr qreal typeStep = 0.94;
    box = box.expandedTo({1, 1});
    const qreal gutter = 0.05 * box.width();
    for (qreal size = std::min(box.height() / 21, box.width() / 30);;) {
        const FigureSpace side = slideSideOf(frame, box, size);
        const qreal width = box.width() - (side.width > 0 ? side.width + gutter : 0);
        Drawing slide = drawSlideCentre(frame, eyebrow, {width, box.height(), size});
        if (slide.height() > box.height() + 0.5 && size > box.height() / 90) {
            // The height falls about with the square of the type, so most larger sizes need not be tried.
            size *= std::min(typeStep, std::pow(box.height() / slide.height(), 0.35));
            continue;
        }
        slide = shrunk(std::move(slide), {width, box.height()});
        if (side.width > 0) {
            slide.shapes.push_back(
                lineShape({width + gutter / 2, 0}, {width + gutter / 2, box.height()}, {Role::Border}));
            slide.place(drawFigure(*frame.graph, side), {width + gutter, 0});
        }
        slide.size = box;
        return slide;
    }
}

Drawing drawWhy(const Frame& frame, const FigureSpace& space) {
    if (frame.why.isEmpty())
        return {};
    Drawing why = drawHeading(frame.whyTitle, space.fontSize, space.width);
    why.append(drawText(frame.why, {0.88 * space.fontSize, Role::Muted}, space.width), 0.35 * space.fontSize);
    why.keepTogether();
    return why;
}

std::vector<std::shared_ptr<const GraphShape>> shapesOf(const Frame& frame) {
    std::vector<std::shared_ptr<const GraphShape>> shapes;
    if (frame.graph)
        shapes.push_back(frame.graph->shape);
    for (const std::vector<Figure>& row : frame.figures)
        for (const Figure& figure : row)
            if (const auto* graph = std::get_if<GraphFigure>(&figure))
                shapes.push_back(graph->shape);
    std::erase(shapes, nullptr);
    return shapes;
}

} // namespace gramstep
