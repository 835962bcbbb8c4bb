#include "ui/export/excerpt.h"

#include "ui/render/frame_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr Detail slideDetail{.rows = 10, .alternatives = 12};
constexpr Detail stepDetail{.rows = 20, .alternatives = 40, .omitsRepeats = true};
constexpr Detail generousDetail{.rows = 150, .alternatives = 40};
constexpr Detail fullDetail{.rows = 1000, .alternatives = 1000};
/// About a hundred pages.
constexpr std::size_t mostSpansInFull = 60'000;

std::size_t spansOfRules(const Frame& frame) {
    std::size_t count = 0;
    for (const std::vector<Figure>& figures : frame.figures)
        for (const Figure& figure : figures)
            if (const auto* grammar = std::get_if<GrammarFigure>(&figure))
                for (const GrammarFigure::Panel& panel : grammar->panels)
                    for (const GrammarFigure::Row& row : panel.rows)
                        for (const Item& alternative : row.alternatives)
                            count += alternative.text.spans().size();
    return count;
}

bool hasSameMethod(const Frame& one, const Frame& other) {
    const auto textOf = [](const LinesFigure::Line& line) -> const Text& { return line.item.text; };
    return std::ranges::equal(one.pseudocode.lines, other.pseudocode.lines, {}, textOf, textOf) &&
           one.why == other.why;
}

Frame methodOf(const Frame& frame) {
    Frame method{.pseudocode = frame.pseudocode, .whyTitle = frame.whyTitle, .why = frame.why};
    for (LinesFigure::Line& line : method.pseudocode.lines)
        line.item.mark = Mark::None;
    return method;
}

} // namespace

Excerpt::Excerpt(const Lesson& lesson, const ExportOptions& options, Room room)
    : lesson_{lesson}, options_{options}, room_{room},
      count_{isSummary() ? lesson.chapters().size() : lesson.frameCount()} {
    if (options.selection == ExportOptions::Selection::Range) {
        first_ = std::min(options.first, count_ - 1);
        count_ = std::clamp(options.last, first_, count_ - 1) - first_ + 1;
    }
}

std::size_t Excerpt::chapterAt(std::size_t at) const {
    return isSummary() ? at : lesson_.chapterOf(first_ + at);
}

Frame Excerpt::frameAt(std::size_t at, const Detail& detail) const {
    return isSummary() ? lesson_.summary(at, detail) : lesson_.frame(first_ + at, detail);
}

bool Excerpt::looksTooLong(const std::function<double(Frame)>& pagesOfFrame) const {
    constexpr std::size_t samples = 24;
    // No step is shorter than its number and its title.
    constexpr std::size_t mostStepsOnPage = 16;
    if (count_ > mostStepsOnPage * mostExportedPages)
        return true;
    if (count_ < 20 * samples)
        return false;
    double pages = 0;
    for (std::size_t at = 0; at < samples; ++at)
        pages += pagesOfFrame(stepAt((2 * at + 1) * count_ / (2 * samples)));
    return pages / samples * static_cast<double>(count_) > mostExportedPages;
}

Frame Excerpt::stepAt(std::size_t at) const {
    return frameAt(at, room_ == Room::Slide ? slideDetail : stepDetail);
}

Passage Excerpt::passageAt(std::size_t at) const {
    Passage passage{.chapter = chapterAt(at)};
    const Chapter& chapter = lesson_.chapters()[passage.chapter];
    const std::size_t first = isSummary() ? chapter.first : first_ + at;
    const std::size_t last = isSummary() ? first + chapter.count - 1 : first;

    const bool isInputOrResult = first == 0 || last + 1 == lesson_.frameCount();
    if (room_ == Room::Document && (isInputOrResult || isSummary())) {
        passage.frame = frameAt(at, isInputOrResult ? fullDetail : generousDetail);
        if (isInputOrResult && spansOfRules(passage.frame) > mostSpansInFull)
            passage.frame = frameAt(at, generousDetail);
    } else {
        passage.frame = stepAt(at);
    }

    if (last > 0)
        passage.number = last > std::max<std::size_t>(first, 1)
                             ? sentence(Tr::tr("Steps %1 to %2"), std::max<std::size_t>(first, 1), last)
                             : stepNumberOf(lesson_, last);
    if (last == 0)
        passage.eyebrow = lesson_.title();
    else if (chapter.name == passage.frame.title)
        passage.eyebrow = passage.number;
    else
        passage.eyebrow = chapter.name + QStringLiteral("  ·  ") + passage.number;
    passage.isUnderHeading = !isSummary() && chapter.count > 1 && last > 0;
    if (passage.isUnderHeading && (at == 0 || first == std::max<std::size_t>(chapter.first, 1)))
        passage.heading = chapter.name;
    const bool isUnderDocumentTitle =
        at == 0 && room_ == Room::Document && options_.format != ExportOptions::Format::Html;
    if (isUnderDocumentTitle && last == 0 && passage.frame.title == lesson_.title())
        passage.frame.title = {};
    return passage;
}

std::optional<ExportError> Excerpt::forEach(const std::function<bool(const Passage&)>& write) const {
    std::vector<Frame> shownMethods;
    for (std::size_t at = 0; at < count_; ++at) {
        if (options_.stop.stop_requested())
            return ExportError::cancelled();
        Passage passage = passageAt(at);
        // A method that goes on from the chapter before is not told again.
        if (shownMethods.size() > 1 && passage.chapter != chapterAt(at - 1))
            shownMethods.erase(shownMethods.begin(), shownMethods.end() - 1);
        const Frame& frame = passage.frame;
        if ((!frame.pseudocode.lines.empty() || !frame.why.isEmpty()) &&
            std::ranges::none_of(shownMethods,
                                 [&](const Frame& shown) { return hasSameMethod(shown, frame); }))
            passage.method = shownMethods.emplace_back(methodOf(frame));
        if (!write(passage))
            return ExportError::tooLong();
        if (options_.progress)
            options_.progress(at + 1, count_);
    }
    return {};
}

} // namespace gramstep
