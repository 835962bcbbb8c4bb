#include "ui/render/frame_drawing.h"

#include "ui/render/figure_drawing.h"
#include "ui/render/graph_layout.h"
#include "ui/render/text_drawing.h"

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

constexpr qreal figureRowGap = 1.1;
/// Of a picture's natural height. Below that it is better scrolled to than squinted at.
constexpr qreal smallestPictureShare = 0.55;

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

bool hasPicture(const std::vector<Figure>& row) {
    return std::ranges::any_of(row, isPicture);
}

Drawing drawSlideCentre(const Frame& frame, const Text& eyebrow, QSizeF box) {
    constexpr qreal typeStep = 0.92;
    const qreal smallest = box.height() / 90;
    FigureSpace space{box.width(), box.height(), std::min(box.height() / 21, box.width() / 27)};
    Drawing centre = drawFrame(frame, eyebrow, space);
    while (centre.height() > box.height() + 0.5 && space.fontSize > smallest) {
        // The height falls with the square of the type at the most, so larger sizes need not be tried.
        space.fontSize = std::max(
            smallest, space.fontSize * std::min(typeStep, std::pow(box.height() / centre.height(), 0.4)));
        centre = drawFrame(frame, eyebrow, space);
    }
    return shrunk(std::move(centre), box);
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
    const qreal gap = figureRowGap * space.fontSize;
    std::vector<Drawing> rows(frame.figures.size());
    auto waiting = static_cast<qreal>(rows.size());
    qreal left = wishedHeight - gap * (waiting - 1);
    // Pictures come last, and take what the rows of text leave.
    for (const bool isPictureTurn : {false, true}) {
        for (std::size_t at = 0; at < rows.size(); ++at) {
            if (hasPicture(frame.figures[at]) != isPictureTurn)
                continue;
            FigureSpace room = space;
            const qreal share = left / waiting--;
            room.maxHeight = isPictureTurn ? space.maxHeight : share;
            rows[at] = drawFigures(frame.figures[at], room);
            if (isPictureTurn && rows[at].height() > share) {
                room.maxHeight =
                    std::max({share, smallestPictureShare * rows[at].height(), 9 * space.fontSize});
                rows[at] = drawFigures(frame.figures[at], room);
            }
            left -= rows[at].height();
        }
    }
    Drawing figures;
    for (Drawing& row : rows)
        figures.append(std::move(row), gap);
    return figures;
}

Drawing drawFrame(const Frame& frame, const Text& eyebrow, const FigureSpace& space) {
    const qreal gap = figureRowGap * space.fontSize;
    Drawing drawing = drawFrameText(frame, eyebrow, space);
    drawing.append(drawFrameFigures(frame, space, space.maxHeight - drawing.height() - gap), gap);
    return drawing;
}

Drawing drawSlide(const Frame& frame, const Text& eyebrow, QSizeF box) {
    box = box.expandedTo({1, 1});
    Drawing slide;
    qreal side = 0;
    if (frame.graph && frame.graph->shape) {
        const qreal size = box.height() / 28;
        const qreal wish = layoutOf(*frame.graph->shape)->size.width() * size / 16;
        side = std::clamp(wish, 0.22 * box.width(), 0.36 * box.width());
        slide.place(drawFigure(*frame.graph, {side, box.height(), size}), {box.width() - side, 0});
        side += 0.05 * box.width();
        const qreal rule = box.width() - side + 0.025 * box.width();
        slide.shapes.push_back(lineShape({rule, 0}, {rule, box.height()}, {Role::Border}));
    }
    slide.place(drawSlideCentre(frame, eyebrow, {box.width() - side, box.height()}), {});
    slide.size = box;
    return slide;
}

Drawing drawWhy(const Frame& frame, const FigureSpace& space) {
    if (frame.why.isEmpty())
        return {};
    Drawing why = drawHeading(frame.whyTitle, space.fontSize, space.width);
    why.append(drawText(frame.why, {0.88 * space.fontSize, Role::Muted}, space.width), 0.35 * space.fontSize);
    why.keepTogether();
    return why;
}

Text stepNumberOf(const Lesson& lesson, std::size_t index) {
    return sentence(Tr::tr("Step %1 of %2"), index, lesson.frameCount() - 1);
}

Text eyebrowOf(const Lesson& lesson, std::size_t index) {
    if (index == 0)
        return lesson.title();
    return lesson.chapters()[lesson.chapterOf(index)].name + QStringLiteral("  ·  ") +
           stepNumberOf(lesson, index);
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
