#include "tests/ui/render/inspection.h"
#include "tests/ui/render/sample_lesson.h"
#include "ui/render/figures/figure_drawing.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/graph/graph_drawing.h"
#include "ui/render/output/paint.h"
#include "ui/render/output/svg.h"

#include <QPainter>
#include <QXmlStreamReader>

namespace gramstep::samples {
namespace {

Key keyAt(const Drawing& drawing, QPointF point) {
    const Hotspot* const hotspot = hotspotAt(drawing, point);
    return hotspot == nullptr ? noKey : hotspot->key;
}

/// The colour just inside the left edge of an alternative's box.
QColor groundOfKey(Key key, const PaintState& state) {
    const Drawing drawing = drawFigure(diff(), {600});
    QImage image{drawing.size.toSize(), QImage::Format_RGB32};
    QPainter painter{&image};
    paint(painter, drawing, Theme::light(), state);
    return image.pixelColor((boxOfKey(drawing, key).topLeft() + QPointF{3, 8}).toPoint());
}

TEST(Paint, LitKeysAreLit) {
    EXPECT_EQ(groundOfKey(3, {}), Theme::light().color(Role::AddedBackground));
    EXPECT_EQ(groundOfKey(3, {.lit = {3}}), Theme::light().color(Role::LitBackground));
    EXPECT_EQ(groundOfKey(2, {.lit = {3}}), Theme::light().color(Role::RemovedBackground));
}

TEST(Paint, ChangesFadeIn) {
    EXPECT_EQ(groundOfKey(3, {.progress = 0}), Theme::light().color(Role::Card));
    EXPECT_EQ(groundOfKey(2, {.progress = 0}), Theme::light().color(Role::Card));
}

TEST(Paint, AClippedPartLooksAsItDoesInTheWhole) {
    const Drawing drawing = drawFigure(longGrammar(12, 3), {500});
    const QImage whole = imageOf(drawing, Theme::dark(), 1);
    const QRect part{37, 101, 200, 90};
    QImage clipped{whole.size(), whole.format()};
    QPainter painter{&clipped};
    painter.setClipRect(part);
    paint(painter, drawing, Theme::dark());
    EXPECT_EQ(clipped.copy(part), whole.copy(part));
}

TEST(Pointing, FindsRulesAfterADrawingWasMovedAndScaled) {
    const Drawing figure = drawFigure(diff(), {600});
    const Drawing drawing = scaled(padded(figure, 50), 2);
    EXPECT_EQ(keyAt(drawing, (boxOfKey(figure, 3).center() + QPointF{50, 50}) * 2), 3U);
    EXPECT_EQ(keyAt(drawing, {110, 110}), noKey);
}

TEST(Pointing, FindsNodesAndEdgesByTheirShapes) {
    const Drawing drawing = drawGraph(recursionGraph());
    const QRectF first = boxOfKey(drawing, 10);
    EXPECT_EQ(keyAt(drawing, first.center()), 10U);
    EXPECT_EQ(keyAt(drawing, first.topLeft() + QPointF{2, 2}), noKey);
    EXPECT_EQ(keyAt(drawing, {first.center().x() + 4, first.bottom() + 12}), 20U);
}

TEST(Svg, IsValidAndKeepsSymbolsAsText) {
    const QString name = "</text>&\"";
    const Drawing drawing = drawFrame(everyFigure(name + u'\x01')->frame(2, {}), {}, {});
    const QByteArray svg = svgOf(drawing, Theme::light());
    QStringList texts;
    QXmlStreamReader reader{svg};
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts.push_back(reader.readElementText());
    EXPECT_FALSE(reader.hasError());
    EXPECT_TRUE(texts.contains(name + u'␁'));
    QXmlStreamReader root{svg};
    root.readNextStartElement();
    EXPECT_NEAR(root.attributes().value("viewBox").split(u' ').last().toDouble(), drawing.height(), 0.01);
}

} // namespace
} // namespace gramstep::samples
