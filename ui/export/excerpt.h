#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// A frame with what a document says around it.
struct Passage {
    Frame frame;
    std::size_t section = 0;
    /// "Step 3 of 14" or "Steps 3 to 6". Empty for the opening frame.
    Text number;
    /// The number with the name of the section, unless the title says that already.
    Text eyebrow;
    /// The name of the section, if it begins here and holds more than this passage.
    Text heading;
    /// Whether the passage stands under such a heading.
    bool isUnderHeading = false;
    /// The frame's pseudocode and its why, unless they were shown before. No line is lit.
    std::optional<Frame> method;

    /// What stands above the title in a document that has the headings.
    const Text& label() const { return isUnderHeading || number.isEmpty() ? number : eyebrow; }
};

/// A passage's method as figures: the pseudocode and the reason why, as far as it has them.
std::vector<Figure> methodFigures(const Passage& passage);

/// The frames that the options select.
class Excerpt {
public:
    enum class Room {
        /// The input and the result stand in full where that is feasible, and no figure is repeated.
        Document,
        /// The same, but one step is seen at a time, so each has all its figures.
        WebPage,
        Slide,
    };

    Excerpt(const Lesson& lesson, const ExportOptions& options, Room room);

    /// Judges by a few frames whether all would fill too many pages, so that a hopeless export is refused at
    /// once.
    void checkLength(const std::function<double(Frame)>& pagesOfFrame) const;
    /// Reports progress, and stops when it is cancelled.
    void forEach(const std::function<void(const Passage&)>& write) const;

private:
    bool isSummary() const { return options_.selection == ExportOptions::Selection::Stages; }
    std::size_t sectionAt(std::size_t at) const;
    Frame frameAt(std::size_t at, const Detail& detail) const;
    Frame stepAt(std::size_t at) const;
    Passage passageAt(std::size_t at) const;

    const Lesson& lesson_;
    const ExportOptions& options_;
    Room room_;
    std::size_t first_ = 0;
    std::size_t count_ = 0;
};

} // namespace gramstep
