#include "ui/export/export.h"

#include "ui/export/html.h"
#include "ui/export/latex.h"
#include "ui/export/pages.h"
#include "ui/export/plain_text.h"

namespace gramstep {
namespace {

Exported<QByteArray> pdfOf(const Lesson& lesson, ExportOptions options) {
    // Laying out and painting each count as half of the work.
    const auto progress = options.progress;
    if (progress)
        options.progress = [&](std::size_t done, std::size_t total) { progress(done, 2 * total); };
    const auto pages = pagesOf(lesson, options);
    if (!pages)
        return pages.error();
    if (progress)
        options.progress = [&](std::size_t done, std::size_t total) { progress(total + done, 2 * total); };
    return pdfOf(*pages, options);
}

} // namespace

Exported<QByteArray> exportLesson(const Lesson& lesson, const ExportOptions& options) {
    switch (options.format) {
    case ExportOptions::Format::Text:
        return inUtf8(plainTextOf(lesson, options));
    case ExportOptions::Format::Latex:
        return inUtf8(latexOf(lesson, options));
    case ExportOptions::Format::Html:
        return inUtf8(htmlOf(lesson, options));
    case ExportOptions::Format::Pdf:
        break;
    }
    return pdfOf(lesson, options);
}

} // namespace gramstep
