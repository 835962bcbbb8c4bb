#include "ui/export/slides.h"

#include "ui/render/frame_drawing.h"

namespace gramstep {

Frame methodSlideOf(const Lesson& lesson, const Passage& passage) {
    const Frame& method = *passage.method;
    std::vector<Figure> row;
    if (!method.pseudocode.lines.empty())
        row.emplace_back(method.pseudocode);
    if (!method.why.isEmpty())
        row.emplace_back(LinesFigure{method.whyTitle, {{{method.why}}}});
    return {.title = lesson.chapters()[passage.chapter].name, .figures = {std::move(row)}};
}

Exported<std::vector<Drawing>> drawSlides(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    const Excerpt excerpt{lesson, options, Excerpt::Room::Slide};
    if (excerpt.size() > mostExportedPages)
        return ExportError::tooLong();
    std::vector<Drawing> slides;
    const auto error = excerpt.forEach([&](const Passage& passage) {
        if (passage.method && passage.isUnderHeading)
            slides.push_back(drawSlide(methodSlideOf(lesson, passage), lesson.title(), room));
        slides.push_back(drawSlide(passage.frame, passage.eyebrow, room));
        return slides.size() <= mostExportedPages;
    });
    if (error)
        return *error;
    return slides;
}

} // namespace gramstep
