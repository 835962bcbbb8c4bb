#include "ui/export/slides.h"

#include "ui/render/frame_drawing.h"

namespace gramstep {

Frame methodSlideOf(const Lesson& lesson, const Passage& passage) {
    return {.title = passage.number.isEmpty() ? lesson.title() : lesson.sections()[passage.section].name,
            .figures = {methodFigures(passage)}};
}

void forEachSlide(const Lesson& lesson, const Passage& passage,
                  const std::function<void(const Frame&, const Text&)>& show) {
    // A few lines for one step alone are not worth a slide, and nothing comes before the opening one.
    const bool showsMethod = passage.method && (passage.isUnderHeading || !passage.method->why.isEmpty());
    const bool isOpening = passage.number.isEmpty();
    if (isOpening)
        show(passage.frame, passage.eyebrow);
    if (showsMethod)
        show(methodSlideOf(lesson, passage), isOpening ? Text{} : lesson.title());
    if (!isOpening)
        show(passage.frame, passage.eyebrow);
}

std::vector<Drawing> drawSlides(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    const Excerpt excerpt{lesson, options, Excerpt::Room::Slide};
    std::vector<Drawing> slides;
    excerpt.forEach([&](const Passage& passage) {
        forEachSlide(lesson, passage, [&](const Frame& frame, const Text& eyebrow) {
            slides.push_back(drawSlide(frame, eyebrow, room));
        });
        checkPageCount(slides.size());
    });
    return slides;
}

} // namespace gramstep
