#include "ui/export/pages.h"

#include "ui/export/handout.h"
#include "ui/export/sheet.h"
#include "ui/export/slides.h"
#include "ui/render/output/paint.h"
#include "ui/render/text/text_drawing.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace gramstep {
namespace {

/// In the units of the drawings, in which a handout's prose is 16 high.
struct PageGeometry {
    QPageSize paper;
    qreal pointsPerUnit = 1;
    QMarginsF margins;

    QSizeF size() const { return QSizeF{paper.sizePoints()} / pointsPerUnit; }
    QRectF content() const { return QRectF{{}, size()}.marginsRemoved(margins); }
};

PageGeometry geometryOf(const ExportOptions& options) {
    if (options.layout == ExportOptions::Layout::Slides)
        return {QPageSize{QSize{960, 540}, {}, QPageSize::ExactMatch}, 0.75, {56, 40, 56, 60}};
    return {QPageSize{options.paper == ExportOptions::Paper::A4 ? QPageSize::A4 : QPageSize::Letter}, 0.6,
            options.layout == ExportOptions::Layout::Sheet ? QMarginsF{76, 66, 76, 90}
                                                           : QMarginsF{86, 80, 86, 100}};
}

Drawing finishedPage(Drawing content, const PageGeometry& geometry, const Text& title,
                     const QString& number) {
    const QRectF area = geometry.content();
    const TextStyle style{15, Role::Muted};
    const qreal footer = area.bottom() + 0.33 * geometry.margins.bottom();
    Drawing page;
    page.place(std::move(content), area.topLeft());
    page.place(drawElided(title, style, 0.8 * area.width()), {area.left(), footer});
    page.place(drawText(number, style), {area.right() - textWidth(number, style), footer});
    page.size = geometry.size();
    page.hotspots.clear();
    return scaled(std::move(page), geometry.pointsPerUnit);
}

} // namespace

Pages pagesOf(const Lesson& lesson, const ExportOptions& options) {
    const PageGeometry geometry = geometryOf(options);
    const auto draw = options.layout == ExportOptions::Layout::Slides  ? drawSlides
                      : options.layout == ExportOptions::Layout::Sheet ? drawSheet
                                                                       : drawHandout;
    auto contents = draw(lesson, options, geometry.content().size());
    const Text& title = lesson.title();
    Pages pages{title.plain(), geometry.paper};
    for (Drawing& content : contents)
        pages.drawings.push_back(
            finishedPage(std::move(content), geometry, title,
                         QStringLiteral("%1 / %2").arg(pages.drawings.size() + 1).arg(contents.size())));
    return pages;
}

bool printPages(QPagedPaintDevice& device, const Pages& pages, const ExportOptions& options) {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (std::size_t at = 0; at < pages.drawings.size(); ++at) {
        options.checkCancelled();
        if (at > 0 && !device.newPage())
            return false;
        const Drawing& page = pages.drawings[at];
        const qreal scale = std::min(device.width() / page.width(), device.height() / page.height());
        painter.setWorldTransform({scale, 0, 0, scale, (device.width() - scale * page.width()) / 2,
                                   (device.height() - scale * page.height()) / 2});
        paint(painter, page, Theme::print());
        if (options.progress)
            options.progress(at + 1, pages.drawings.size());
    }
    return painter.end();
}

QByteArray pdfOf(const Pages& pages, const ExportOptions& options) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer{&buffer};
    writer.setTitle(pages.title);
    writer.setCreator(QStringLiteral("Gramstep"));
    writer.setResolution(72);
    writer.setPageLayout({pages.paper, QPageLayout::Portrait, {}});
    // A buffer refuses only when it cannot grow.
    if (!printPages(writer, pages, options))
        throw std::bad_alloc{};
    return buffer.data();
}

} // namespace gramstep
