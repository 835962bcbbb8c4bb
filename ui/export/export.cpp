#include "ui/export/export.h"

#include "ui/export/html.h"
#include "ui/export/latex.h"
#include "ui/export/pages.h"
#include "ui/export/plain_text.h"

namespace gramstep {
namespace {

QByteArray pdfOf(const Lesson& lesson, ExportOptions options) {
    // Laying out and painting each count as half of the work.
    const auto progress = options.progress;
    if (progress)
        options.progress = [&](std::size_t done, std::size_t total) { progress(done, 2 * total); };
    const Pages pages = pagesOf(lesson, options);
    if (progress)
        options.progress = [&](std::size_t done, std::size_t total) { progress(total + done, 2 * total); };
    return pdfOf(pages, options);
}

} // namespace

QByteArray exportLesson(const Lesson& lesson, const ExportOptions& options) {
    switch (options.format) {
    case ExportOptions::Format::Text:
        return plainTextOf(lesson, options).toUtf8();
    case ExportOptions::Format::Latex:
        return latexOf(lesson, options).toUtf8();
    case ExportOptions::Format::Html:
        return htmlOf(lesson, options).toUtf8();
    case ExportOptions::Format::Pdf:
        break;
    }
    return pdfOf(lesson, options);
}

} // namespace gramstep
