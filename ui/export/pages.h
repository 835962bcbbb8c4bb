#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"
#include "ui/render/drawing.h"

#include <QPageSize>

class QPagedPaintDevice;

namespace gramstep {

/// A handout, a sheet or slides, ready for a preview, a printer or a PDF.
struct Pages {
    QString title;
    /// Wider than tall for slides.
    QPageSize paper;
    /// Each as large as the paper, in points. Paint them with Theme::print().
    std::vector<Drawing> drawings;
};

/// Any thread may call it.
Pages pagesOf(const Lesson& lesson, const ExportOptions& options);

/// Paints each page as large as the device's pages allow. Of the options it heeds the stop and the progress.
/// Returns false if the device refused.
bool printPages(QPagedPaintDevice& device, const Pages& pages, const ExportOptions& options = {});
QByteArray pdfOf(const Pages& pages, const ExportOptions& options = {});

} // namespace gramstep
