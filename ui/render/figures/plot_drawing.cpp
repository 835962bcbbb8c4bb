#include "ui/render/figures/kinds.h"
#include "ui/render/marks.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

/// From 0, or from 1 if it is logarithmic, in a few round steps.
class PlotAxis {
public:
    PlotAxis(qreal largest, bool isLogarithmic) : isLogarithmic_{isLogarithmic} {
        const qreal span = std::max(1.0, placeOf(largest));
        const qreal power = std::pow(10, std::floor(std::log10(std::max(1.0, span / 6))));
        for (const qreal factor : {10, 5, 2, 1})
            if (span / (factor * power) <= 7)
                step_ = factor * power;
        steps_ = static_cast<int>(std::ceil(span / step_));
    }

    int steps() const { return steps_; }
    /// From 0 to 1.
    qreal shareOf(qreal value) const { return placeOf(value) / (step_ * steps_); }
    Text tick(int index) const {
        const QString number = QString::number(index * step_, 'f', 0);
        if (!isLogarithmic_)
            return number;
        return index * step_ <= 4 ? Text{QString::number(std::pow(10, index * step_), 'f', 0)}
                                  : Text::math("10^{" + number + u'}');
    }

private:
    qreal placeOf(qreal value) const { return isLogarithmic_ ? std::log10(std::max(1.0, value)) : value; }

    bool isLogarithmic_;
    qreal step_ = 1;
    int steps_ = 1;
};

Stroke curveStroke(std::size_t index, qreal size) {
    const MarkLook look = lookOf(tint(index));
    return {look.line, size / 8, look.dash};
}

Drawing drawLegend(const PlotFigure& figure, const FigureSpace& space) {
    const qreal size = 0.85 * space.fontSize;
    Drawing legend;
    QPointF next;
    for (std::size_t at = 0; at < figure.curves.size(); ++at) {
        Drawing entry;
        entry.shapes.push_back(
            lineShape({0, 0.78 * size}, {2.4 * size, 0.78 * size}, curveStroke(at, space.fontSize)));
        entry.place(drawText(figure.curves[at].name, {size}, space.width - 3 * size), {2.9 * size, 0});
        if (next.x() + entry.width() > space.width)
            next = {0, legend.height()};
        const qreal width = entry.width();
        legend.place(std::move(entry), next);
        next.rx() += width + 1.5 * size;
    }
    return legend;
}

void addAxes(Drawing& plot, const QRectF& area, const PlotAxis& across, const PlotAxis& up,
             const TextStyle& style) {
    for (int at = 0; at <= up.steps(); ++at) {
        const qreal y = area.bottom() - area.height() * at / up.steps();
        plot.shapes.push_back(
            lineShape({area.left(), y}, {area.right(), y}, {at == 0 ? Role::Line : Role::Border}));
        Drawing tick = drawText(up.tick(at), style);
        const QPointF corner{area.left() - tick.width() - style.size / 2, y - tick.height() / 2};
        plot.place(std::move(tick), corner);
    }
    for (int at = 0; at <= across.steps(); ++at) {
        const qreal x = area.left() + area.width() * at / across.steps();
        plot.shapes.push_back(
            lineShape({x, area.bottom()}, {x, area.bottom() + style.size / 3}, {Role::Line}));
        Drawing tick = drawText(across.tick(at), style);
        const qreal left = x - tick.width() / 2;
        plot.place(std::move(tick), {left, area.bottom() + style.size / 3});
    }
}

} // namespace

Drawing drawPlot(const PlotFigure& figure, const FigureSpace& space) {
    const qreal size = space.fontSize;
    QPointF largest;
    for (const PlotFigure::Curve& curve : figure.curves)
        for (const QPointF& point : curve.points)
            largest = {std::max(largest.x(), point.x()), std::max(largest.y(), point.y())};
    const PlotAxis across{largest.x(), false};
    const PlotAxis up{largest.y(), figure.isLogarithmic};

    const TextStyle style{0.78 * size, Role::Muted};
    Drawing plot = drawText(figure.yLabel, style, space.width);
    Drawing legend = drawLegend(figure, space);
    const qreal left =
        std::max(textWidth(up.tick(up.steps()), style), figure.isLogarithmic ? 2.7 * size : 0) + 0.6 * size;
    const qreal right = textWidth(across.tick(across.steps()), style) / 2 + 0.2 * size;
    const qreal height = std::clamp(space.maxHeight - legend.height() - 5.5 * size, 8 * size, 14 * size);
    const QRectF area{left, plot.height() + 0.7 * size, std::max(size, space.width - left - right), height};
    addAxes(plot, area, across, up, style);
    for (std::size_t at = 0; at < figure.curves.size(); ++at) {
        QPolygonF points;
        for (const QPointF& point : figure.curves[at].points)
            points.push_back({area.left() + area.width() * across.shareOf(point.x()),
                              area.bottom() - area.height() * up.shareOf(point.y())});
        if (points.isEmpty())
            continue;
        QPainterPath line;
        line.addPolygon(points);
        const Stroke stroke = curveStroke(at, size);
        if (!line.isEmpty())
            plot.shapes.push_back(pathShape(line, Role::None, stroke));
        const QPointF radius{size / 5, size / 5};
        plot.shapes.push_back(
            boxShape({points.back() - radius, points.back() + radius}, radius.x(), stroke.role));
    }
    plot.append(drawText(figure.xLabel, {style.size, style.role, false, Qt::AlignHCenter}, area.width()), 0,
                area.left());
    plot.append(std::move(legend), 0.3 * size);
    plot.keepTogether();
    return plot;
}

} // namespace gramstep
