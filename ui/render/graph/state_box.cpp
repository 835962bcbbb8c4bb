#include "ui/render/graph/state_box.h"

#include "ui/render/marks.h"
#include "ui/render/text/text_drawing.h"

namespace gramstep {
namespace {

constexpr TextStyle boxLineStyle{.size = 16, .leading = 1.2, .hangingIndent = 1};
constexpr qreal widestBoxLine = 300;
constexpr qreal boxSidePadding = 6;
constexpr qreal boxTopPadding = 3;
constexpr qreal boxRadius = 6;

qreal nameColumnWidth(const Text& name) {
    return textWidth(name, boxLineStyle) + 2 * boxSidePadding;
}

} // namespace

QSizeF stateBoxSize(const Text& name, const std::vector<Text>& lines) {
    Drawing content;
    for (const Text& line : lines)
        content.append(drawText(line, boxLineStyle, widestBoxLine));
    return {nameColumnWidth(name) + content.width() + 2 * boxSidePadding,
            std::max(content.height(), drawText(name, boxLineStyle).height()) + 2 * boxTopPadding};
}

Drawing drawStateBox(const Text& name, const GraphFigure::Node& node, QSizeF size, const Stroke& outline) {
    const QRectF box{{}, size};
    const qreal divider = nameColumnWidth(name);
    const Role ground = lookOf(node.mark).ground;
    Drawing drawing{size};
    drawing.shapes.push_back(boxShape(box, boxRadius, ground == Role::None ? Role::Card : ground, outline));
    drawing.shapes.push_back(
        lineShape({divider, boxTopPadding}, {divider, size.height() - boxTopPadding}, {Role::Line}));
    addFocus(drawing, node.mark, box);
    addHotspot(drawing, {name, node.mark, node.key}, box, boxRadius);

    drawing.place(drawText(name, boxLineStyle), {boxSidePadding, boxTopPadding});
    Drawing content;
    for (const Item& line : node.lines) {
        Drawing text = drawMarkedText(line, boxLineStyle, widestBoxLine);
        const QRectF bounds = QRectF{{}, text.size}.adjusted(-3, 0, 3, 0);
        addMarkBox(text, line.mark, bounds, 3, boxLineStyle.size);
        addHotspot(text, line, bounds, 3);
        content.append(std::move(text));
    }
    drawing.place(std::move(content), {divider + boxSidePadding, boxTopPadding});
    drawing.size = size;
    return drawing;
}

} // namespace gramstep
