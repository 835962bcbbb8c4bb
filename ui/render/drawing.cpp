#include "ui/render/drawing.h"

#include <QPainterPathStroker>
#include <QTransform>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace gramstep {
namespace {

/// Lines stay visible however far a figure is scaled down.
constexpr qreal thinnestScaledLine = 0.4;

void translateShape(Shape& shape, QPointF offset) {
    shape.box.translate(offset);
    shape.path.translate(offset);
}

void scaleShape(Shape& shape, qreal factor) {
    shape.box = {shape.box.topLeft() * factor, shape.box.size() * factor};
    shape.radius *= factor;
    if (!shape.path.isEmpty())
        shape.path = QTransform::fromScale(factor, factor).map(shape.path);
    shape.stroke.width = std::max(shape.stroke.width * factor, thinnestScaledLine);
}

bool isUnderPoint(const Shape& shape, QPointF point) {
    const qreal reach = shape.stroke.role == Role::None ? 0 : shape.stroke.width / 2;
    if (!shape.box.adjusted(-reach, -reach, reach, reach).contains(point))
        return false;
    if (shape.path.isEmpty())
        return true;
    if (shape.fill != Role::None)
        return shape.path.contains(point);
    QPainterPathStroker stroker;
    stroker.setWidth(shape.stroke.width);
    return stroker.createStroke(shape.path).contains(point);
}

} // namespace

QList<qreal> patternOf(Dash dash) {
    switch (dash) {
    case Dash::Dashed:
        return {3, 2.5};
    case Dash::Dotted:
        return {1, 1.6};
    case Dash::DashDot:
        return {4.5, 1.8, 1, 1.8};
    case Dash::Long:
        return {7, 2.5};
    case Dash::Solid:
        break;
    }
    return {};
}

Shape boxShape(const QRectF& box, qreal radius, Role fill, Stroke stroke) {
    return {.box = box, .radius = radius, .fill = fill, .stroke = stroke};
}

Shape pathShape(const QPainterPath& path, Role fill, Stroke stroke) {
    return {.box = path.boundingRect(), .path = path, .fill = fill, .stroke = stroke};
}

Shape lineShape(QPointF from, QPointF to, Stroke stroke) {
    QPainterPath path{from};
    path.lineTo(to);
    return pathShape(path, Role::None, stroke);
}

QRectF Drawing::focusBox() const {
    return std::accumulate(focus.begin(), focus.end(), QRectF{}, std::bit_or{});
}

void Drawing::place(Drawing part, QPointF corner) {
    for (Shape& shape : part.shapes) {
        translateShape(shape, corner);
        shapes.push_back(std::move(shape));
    }
    for (Label& label : part.labels) {
        label.origin += corner;
        labels.push_back(std::move(label));
    }
    for (Hotspot& hotspot : part.hotspots) {
        translateShape(hotspot.shape, corner);
        hotspots.push_back(std::move(hotspot));
    }
    for (const Band& band : part.bands)
        bands.push_back({band.top + corner.y(), band.bottom + corner.y()});
    for (const QRectF& box : part.focus)
        focus.push_back(box.translated(corner));
    size = size.expandedTo({corner.x() + part.width(), corner.y() + part.height()});
}

void Drawing::append(Drawing part, qreal gap, qreal left) {
    if (part.height() > 0)
        place(std::move(part), {left, height() > 0 ? height() + gap : 0});
}

Drawing scaled(Drawing drawing, qreal factor) {
    drawing.size *= factor;
    for (Shape& shape : drawing.shapes)
        scaleShape(shape, factor);
    for (Hotspot& hotspot : drawing.hotspots)
        scaleShape(hotspot.shape, factor);
    for (Label& label : drawing.labels) {
        label.origin *= factor;
        label.size *= factor;
        label.width *= factor;
    }
    for (Drawing::Band& band : drawing.bands)
        band = {band.top * factor, band.bottom * factor};
    for (QRectF& box : drawing.focus)
        box = {box.topLeft() * factor, box.size() * factor};
    return drawing;
}

Drawing shrunk(Drawing drawing, QSizeF room) {
    const qreal factor = std::min(std::max(room.width(), 1.0) / std::max(drawing.width(), 1.0),
                                  std::max(room.height(), 1.0) / std::max(drawing.height(), 1.0));
    return factor < 1 ? scaled(std::move(drawing), factor) : std::move(drawing);
}

Drawing padded(Drawing drawing, qreal margin) {
    Drawing result;
    result.place(std::move(drawing), {margin, margin});
    result.size += {margin, margin};
    return result;
}

QString decimalText(qreal value) {
    // Adding zero turns −0 into 0.
    return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 12);
}

const Hotspot* hotspotAt(const Drawing& drawing, QPointF point) {
    // A line's box says nothing of its size, and it yields to whatever it touches.
    const auto area = [](const Shape& shape) {
        return shape.fill == Role::None ? unbounded : shape.box.width() * shape.box.height();
    };
    const Hotspot* best = nullptr;
    for (const Hotspot& hotspot : drawing.hotspots)
        if ((best == nullptr || area(hotspot.shape) < area(best->shape)) &&
            isUnderPoint(hotspot.shape, point))
            best = &hotspot;
    return best;
}

std::vector<qreal> breaksOf(const Drawing& drawing) {
    constexpr qreal rounding = 0.01;
    auto bands = drawing.bands;
    std::ranges::sort(bands, {}, &Drawing::Band::top);
    std::vector<qreal> breaks;
    qreal covered = 0;
    for (const Drawing::Band& band : bands) {
        if (covered > 0 && band.top >= covered - rounding)
            breaks.push_back(band.top);
        covered = std::max(covered, band.bottom);
    }
    breaks.push_back(drawing.height());
    return breaks;
}

std::vector<Drawing> split(Drawing drawing, const std::vector<qreal>& cuts) {
    const auto partAt = [&](qreal y) {
        return static_cast<std::size_t>(std::ranges::upper_bound(cuts, y) - cuts.begin());
    };
    const auto topOf = [&](std::size_t part) { return part == 0 ? 0 : cuts[part - 1]; };
    const auto bottomOf = [&](std::size_t part) {
        return part == cuts.size() ? drawing.height() : cuts[part];
    };

    std::vector<Drawing> parts(cuts.size() + 1);
    for (std::size_t part = 0; part < parts.size(); ++part)
        parts[part].size = {drawing.width(), bottomOf(part) - topOf(part)};
    for (Label& label : drawing.labels) {
        const std::size_t part = partAt(label.origin.y());
        label.origin.ry() -= topOf(part);
        parts[part].labels.push_back(std::move(label));
    }
    for (const Shape& shape : drawing.shapes) {
        const qreal inset =
            shape.path.isEmpty() ? std::min(0.5, shape.box.height() / 2) : shape.box.height() / 2;
        const std::size_t first = partAt(shape.box.top() + inset);
        const std::size_t last = shape.path.isEmpty() ? partAt(shape.box.bottom() - inset) : first;
        for (std::size_t part = first; part <= last; ++part) {
            Shape piece = shape;
            if (part > first)
                piece.box.setTop(topOf(part) - shape.radius / 2);
            if (part < last)
                piece.box.setBottom(bottomOf(part));
            translateShape(piece, {0, -topOf(part)});
            parts[part].shapes.push_back(std::move(piece));
        }
    }
    return parts;
}

} // namespace gramstep
