#include "ui/render/figures/kinds.h"
#include "ui/render/marks.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

// In sizes of the type.
constexpr qreal lineIndent = 1.25;
constexpr qreal lineMargin = 0.55;

Drawing drawListLine(const LinesFigure::Line& line, const FigureSpace& space, qreal hangingIndent) {
    const qreal size = space.fontSize;
    const qreal left = std::min((lineMargin + lineIndent * line.indent) * size, space.width / 2);
    const qreal margin = 0.2 * size;
    Drawing text = drawMarkedText(line.item, {.size = size, .leading = 1.45, .hangingIndent = hangingIndent},
                                  space.width - left - lineMargin * size / 2);
    Drawing row{{space.width, std::max(text.height(), size) + 2 * margin}};
    const QRectF band{{}, row.size};
    if (line.item.mark == Mark::Current) {
        addFocus(row, Mark::Current, band);
        row.shapes.push_back(boxShape(band, 0.3 * size, Role::AccentBackground));
        row.shapes.push_back(
            boxShape({0, margin, 0.17 * size, row.height() - 2 * margin}, 0.08 * size, Role::Accent));
    } else {
        addMarkBox(row, line.item.mark,
                   {left - 0.3 * size, margin / 2, text.width() + 0.55 * size, row.height() - margin},
                   0.25 * size, size);
    }
    addHotspot(row, line.item, band, 0.3 * size);
    row.place(std::move(text), {left, margin});
    if (row.height() < 24 * size)
        row.keepTogether();
    return row;
}

} // namespace

Drawing drawLines(const LinesFigure& figure, const FigureSpace& space) {
    Drawing drawing;
    for (const LinesFigure::Line& line : figure.lines)
        drawing.append(drawListLine(line, space, figure.lines.size() > 1 ? 1.3 : 0));
    return drawing;
}

qreal naturalWidth(const LinesFigure& figure, qreal fontSize) {
    qreal widest = 0;
    for (const LinesFigure::Line& line : figure.lines)
        widest = std::max(widest, textWidth(line.item.text, {1}) + lineIndent * line.indent + 2 * lineMargin);
    return widest * fontSize;
}

Drawing drawNested(const NestedFigure& figure, const FigureSpace& space) {
    const qreal size = space.fontSize;
    const qreal inset = std::min(size, space.width / 4 / static_cast<qreal>(figure.sets.size() + 1));
    Drawing inner;
    for (std::size_t depth = figure.sets.size(); depth-- > 0;) {
        const NestedFigure::Set& set = figure.sets[depth];
        const MarkLook look = lookOf(set.name.mark);
        const qreal width = space.width - 2 * inset * static_cast<qreal>(depth);
        const qreal room = width - 2 * inset;
        Drawing content = drawText(set.name.text, {0.95 * size, look.inkOr(Role::Text), true}, room);
        const TextStyle noteStyle{.size = space.typeSize(0.88), .role = Role::Muted};
        if (const qreal left = room - textWidth(set.note, noteStyle); left > content.width() + size)
            content.place(drawText(set.note, noteStyle), {left, 0.07 * size});
        else
            content.append(drawText(set.note, noteStyle, room));
        content.append(std::move(inner), 0.45 * size);

        inner = Drawing{{width, content.height() + (depth + 1 == figure.sets.size() ? 1 : 1.2) * size}};
        const QRectF box{{}, inner.size};
        const bool isPlain = set.name.mark == Mark::None || set.name.mark == Mark::Faded;
        inner.shapes.push_back(
            boxShape(box, 0.7 * size, look.ground == Role::None ? Role::Card : look.ground,
                     isPlain ? Stroke{Role::Line} : Stroke{look.line, size / 8, look.dash}));
        addHotspot(inner, set.name, {0, 0, width, 2.4 * size}, 0.7 * size);
        inner.place(std::move(content), {inset, 0.5 * size});
    }
    inner.keepTogether();
    return inner;
}

} // namespace gramstep
