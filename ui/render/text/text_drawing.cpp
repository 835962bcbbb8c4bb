#include "ui/render/text/text_drawing.h"

#include "ui/render/marks.h"
#include "ui/render/text/fonts.h"
#include "ui/render/text/line_breaking.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace gramstep {
namespace {

using PieceLine = std::span<const TextPiece>;

qreal riseOf(Run::Level level) {
    return level == Run::Level::Subscript ? -0.2 : level == Run::Level::Superscript ? 0.42 : 0;
}

/// What joins a piece to the label of the one before it, if they can share one. Fewer labels paint faster.
std::optional<QString> jointText(const TextPiece& before, const TextPiece& piece, bool isBold) {
    if (before.run.face != piece.run.face || before.run.level != piece.run.level ||
        before.run.mark != piece.run.mark)
        return {};
    const qreal distance = piece.origin - before.origin - before.advance;
    if (std::abs(distance) < 1e-6)
        return QString{};
    QString space = QStringLiteral(" ");
    if (piece.run.face == Face::Sans &&
        std::abs(distance - extentOf(space, Face::Sans, isBold).advance) < 1e-6)
        return space;
    return {};
}

/// `zero` is where the start of the pieces' endless line falls, on the baseline.
void addLineLabels(Drawing& drawing, PieceLine line, const TextStyle& style, QPointF zero) {
    for (std::size_t at = 0; at < line.size(); ++at) {
        const TextPiece& piece = line[at];
        const QPointF origin = zero + QPointF{piece.origin, -riseOf(piece.run.level)} * style.size;
        if (const auto joint = at == 0 ? std::nullopt : jointText(line[at - 1], piece, style.isBold))
            drawing.labels.back().text += *joint + piece.run.text;
        else
            drawing.labels.push_back({origin, piece.run.text, piece.scale * style.size, 0, piece.run.face,
                                      style.isBold, lookOf(piece.run.mark).inkOr(style.role),
                                      piece.run.mark == Mark::Added});
        Label& label = drawing.labels.back();
        label.width = origin.x() + piece.advance * style.size - label.origin.x();
    }
}

void addLineMarks(Drawing& drawing, PieceLine line, qreal size, QPointF zero) {
    for (std::size_t first = 0, end = 0; first < line.size(); first = end) {
        const Mark mark = line[first].run.mark;
        while (end < line.size() && line[end].run.mark == mark)
            ++end;
        const QPointF origin = zero + QPointF{line[first].origin * size, 0};
        const qreal width = (line[end - 1].origin + line[end - 1].advance - line[first].origin) * size;
        const qreal padding = markPadding * size;
        addMarkBox(drawing, mark, {origin.x() - padding, origin.y() - size, width + 2 * padding, 1.4 * size},
                   0.2 * size, size);
        addMarkLine(drawing, mark, origin, width, size);
    }
}

void addLine(Drawing& drawing, PieceLine line, const TextStyle& style, qreal width, Mark mark) {
    const qreal used = (line.back().right - line.front().left) * style.size;
    const qreal share = style.alignment.testFlag(Qt::AlignHCenter) ? 0.5
                        : style.alignment.testFlag(Qt::AlignRight) ? 1
                                                                   : 0;
    const bool isShifted = share > 0 && std::isfinite(width);
    const qreal left = isShifted              ? share * (width - used)
                       : drawing.height() > 0 ? style.hangingIndent * style.size
                                              : 0;
    const qreal top = drawing.height();
    const qreal baseline = top + (style.leading / 2 + 0.33) * style.size;
    const QPointF zero{left - line.front().left * style.size, baseline};
    addLineMarks(drawing, line, style.size, zero);
    addMarkLine(drawing, mark, {left, baseline}, used, style.size);
    addLineLabels(drawing, line, style, zero);
    drawing.size = {std::max(drawing.width(), isShifted ? width : left + used),
                    top + style.leading * style.size};
    drawing.bands.push_back({top, drawing.height()});
}

Drawing drawWrapped(const Text& text, const TextStyle& style, qreal width, Mark mark) {
    const qreal measure = width / style.size;
    const auto pieces = piecesOf(text, style.isBold, measure - style.hangingIndent);
    Drawing drawing;
    std::size_t first = 0;
    for (const std::size_t end : lineEnds(pieces, measure, measure - style.hangingIndent)) {
        addLine(drawing, PieceLine{pieces}.subspan(first, end - first), style, width, mark);
        first = end;
    }
    return drawing;
}

/// Only Latin letters of prose: a capital ε would be another sign.
Text inCapitals(const Text& text) {
    Text result;
    for (Span span : text.spans()) {
        for (QChar& letter : span.text)
            if (span.kind == Span::Kind::Prose && letter.script() == QChar::Script_Latin)
                letter = letter.toUpper();
        result += Text{std::move(span)};
    }
    return result;
}

} // namespace

Drawing drawText(const Text& text, const TextStyle& style, qreal width) {
    return drawWrapped(text, style, width, Mark::None);
}

Drawing drawElided(const Text& text, const TextStyle& style, qreal width) {
    auto pieces = piecesOf(text, style.isBold, unbounded);
    if (!pieces.empty() && (pieces.back().right - pieces.front().left) * style.size > width) {
        TextPiece dots = piecesOf(QStringLiteral("…"), style.isBold, unbounded).front();
        const qreal room = width / style.size - dots.advance;
        pieces = piecesOf(text, style.isBold, room / 4);
        const qreal start = pieces.front().left;
        while (!pieces.empty() && pieces.back().right - start > room)
            pieces.pop_back();
        dots.left = dots.origin = pieces.empty() ? 0 : pieces.back().right;
        dots.right = dots.left + dots.advance;
        pieces.push_back(std::move(dots));
    }
    Drawing drawing;
    if (!pieces.empty())
        addLine(drawing, pieces, style, width, Mark::None);
    return drawing;
}

Drawing drawHeading(const Text& text, qreal fontSize, qreal width) {
    return drawText(inCapitals(text), {headingShare * fontSize, Role::Muted, true}, width);
}

qreal textWidth(const Text& text, const TextStyle& style) {
    const auto pieces = piecesOf(text, style.isBold, unbounded);
    return pieces.empty() ? 0 : (pieces.back().right - pieces.front().left) * style.size;
}

Drawing drawMarkedText(const Item& item, TextStyle style, qreal width) {
    style.role = lookOf(item.mark).inkOr(style.role);
    Drawing drawing = drawWrapped(item.text, style, width, item.mark);
    for (Label& label : drawing.labels)
        label.isNew = label.isNew || item.mark == Mark::Added;
    return drawing;
}

Drawing drawItem(const Item& item, const TextStyle& style, qreal width) {
    const qreal padding = itemPadding * style.size;
    Drawing text = drawMarkedText(item, style, width - 2 * padding);
    Drawing drawing{{text.width() + 2 * padding, std::max(text.height(), style.leading * style.size)}};
    const QRectF box{{}, drawing.size};
    addMarkBox(drawing, item.mark, box, 0.25 * style.size, style.size);
    addHotspot(drawing, item, box, 0.25 * style.size);
    drawing.place(std::move(text), {padding, 0});
    return drawing;
}

} // namespace gramstep
