#include "ui/render/output/paint.h"

#include "ui/render/text/fonts.h"

#include <QPaintEngine>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <map>

namespace gramstep {
namespace {

bool isGround(Role role) {
    return role >= Role::Window && role <= Role::Tint5Background;
}

class DrawingPainter {
public:
    DrawingPainter(QPainter& painter, const Theme& theme, qreal progress)
        : painter_{painter}, theme_{theme}, base_{painter.worldTransform()}, opacity_{painter.opacity()},
          progress_{std::clamp(progress, 0.0, 1.0)},
          visible_{painter.hasClipping() ? painter.clipBoundingRect()
                                         : base_.inverted().mapRect(QRectF{painter.window()})} {}

    void paintShape(const Shape& shape, Role fill, const Stroke& stroke) {
        if ((fill == Role::None && stroke.role == Role::None) || !isVisible(shape.box, shape.stroke.width))
            return;
        setOpacity(shape.isNew);
        painter_.setBrush(fill == Role::None ? QBrush{} : QBrush{theme_.color(fill)});
        painter_.setPen(penOf(stroke));
        if (shape.path.isEmpty())
            painter_.drawRoundedRect(onPixels(shape.box), shape.radius, shape.radius);
        else
            painter_.drawPath(shape.path);
    }

    void paintLabel(const Label& label) {
        if (!isVisible(label.box(), label.size))
            return;
        setOpacity(label.isNew);
        // On a screen, a font of about the final size darkens thin stems as small type needs.
        const int size = isRaster_ ? std::clamp(qRound(label.size * pixelsPerUnit_), 4, referenceFontSize)
                                   : referenceFontSize;
        const auto [font, isNew] = fonts_.try_emplace({label.face, label.isBold, size});
        if (isNew) {
            font->second = referenceFont(label.face, label.isBold);
            font->second.setPixelSize(size);
        }
        painter_.setFont(font->second);
        painter_.setPen(theme_.color(label.role));
        const qreal scale = label.size / size;
        painter_.setWorldTransform(QTransform{scale, 0, 0, scale, label.origin.x(), label.origin.y()} *
                                   base_);
        painter_.drawText(QPointF{}, label.text);
    }

private:
    bool isVisible(const QRectF& box, qreal margin) const {
        return visible_.intersects(box.adjusted(-margin, -margin, margin, margin));
    }

    void setOpacity(bool isNew) { painter_.setOpacity(isNew ? opacity_ * progress_ : opacity_); }

    QPen penOf(const Stroke& stroke) const {
        if (stroke.role == Role::None)
            return Qt::NoPen;
        QPen pen{theme_.color(stroke.role), stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
        if (stroke.dash != Dash::Solid)
            pen.setDashPattern(patternOf(stroke.dash));
        return pen;
    }

    /// On an unscaled screen, a border between two pixels would be blurred.
    QRectF onPixels(const QRectF& box) const {
        if (!isRaster_ || base_.isScaling())
            return box;
        const auto centre = [&](QPointF point) {
            const QPointF pixel = base_.map(point);
            return point + QPointF{std::floor(pixel.x()) + 0.5, std::floor(pixel.y()) + 0.5} - pixel;
        };
        return {centre(box.topLeft()), centre(box.bottomRight())};
    }

    QPainter& painter_;
    const Theme& theme_;
    QTransform base_;
    qreal opacity_;
    qreal progress_;
    QRectF visible_;
    bool isRaster_ = painter_.paintEngine()->type() == QPaintEngine::Raster;
    qreal pixelsPerUnit_ = std::sqrt(std::abs(painter_.deviceTransform().determinant()));
    std::map<std::tuple<Face, bool, int>, QFont> fonts_;
};

} // namespace

void paint(QPainter& painter, const Drawing& drawing, const Theme& theme, const PaintState& state) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setLayoutDirection(Qt::LeftToRight);
    DrawingPainter brush{painter, theme, state.progress};
    // The light goes over the grounds and under all ink.
    for (const Shape& shape : drawing.shapes)
        if (isGround(shape.fill))
            brush.paintShape(shape, shape.fill, {});
    for (const Hotspot& hotspot : drawing.hotspots)
        if (std::ranges::find(state.lit, hotspot.key) != state.lit.end())
            brush.paintShape(hotspot.shape, hotspot.shape.fill, hotspot.shape.stroke);
    for (const Shape& shape : drawing.shapes)
        brush.paintShape(shape, isGround(shape.fill) ? Role::None : shape.fill, shape.stroke);
    for (const Label& label : drawing.labels)
        brush.paintLabel(label);
    painter.restore();
}

QImage imageOf(const Drawing& drawing, const Theme& theme, qreal scale) {
    constexpr qreal longestSide = 8000;
    scale = std::min(scale, longestSide / std::max({drawing.width(), drawing.height(), 1.0}));
    QImage image{std::max(1, qCeil(drawing.width() * scale)), std::max(1, qCeil(drawing.height() * scale)),
                 QImage::Format_RGB32};
    if (image.isNull())
        return image;
    image.fill(theme.color(Role::Window));
    QPainter painter{&image};
    painter.scale(scale, scale);
    paint(painter, drawing, theme);
    painter.end();
    return image;
}

} // namespace gramstep
