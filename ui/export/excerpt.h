#pragma once

#include "ui/export/options.h"
#include "ui/lesson/lesson.h"

namespace gramstep {

/// A frame with what a document says around it.
struct Passage {
    Frame frame;
    std::size_t chapter = 0;
    /// "Step 3 of 14" or "Steps 3 to 6". Empty for the opening frame.
    Text number;
    /// The number with the name of the chapter, unless the title says that already.
    Text eyebrow;
    /// The name of the chapter, if it begins here and holds more than this passage.
    Text heading;
    /// Whether the passage stands under such a heading.
    bool isUnderHeading = false;
    /// The frame's pseudocode and its why, unless they were just shown. No line is lit.
    std::optional<Frame> method;

    /// What stands above the title in a document that has the headings.
    const Text& label() const { return isUnderHeading || number.isEmpty() ? number : eyebrow; }
    const GraphFigure* graphWithNews() const {
        return frame.graph && frame.graphHasNews ? &*frame.graph : nullptr;
    }
};

/// The frames that the options select.
class Excerpt {
public:
    /// A document shows its input and its result in full where that is feasible. A slide has no room for
    /// that.
    enum class Room { Document, Slide };

    Excerpt(const Lesson& lesson, const ExportOptions& options, Room room);

    std::size_t size() const { return count_; }
    /// Judges by a few frames whether all would fill too many pages, so that a hopeless export is refused at
    /// once.
    bool looksTooLong(const std::function<double(Frame)>& pagesOfFrame) const;
    /// Reports progress, and stops when it is cancelled or when `write` says that the document is full.
    std::optional<ExportError> forEach(const std::function<bool(const Passage&)>& write) const;

private:
    bool isSummary() const { return options_.selection == ExportOptions::Selection::Stages; }
    std::size_t chapterAt(std::size_t at) const;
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
