#pragma once

#include "ui/lesson/lesson.h"

#include <functional>

namespace gramstep {

/// One chapter of a ScriptedLesson as an object, for a chapter that has data of its own. It counts its frames
/// from 0.
class LessonSection {
public:
    virtual ~LessonSection() = default;

    /// Its `first` is left 0, and its `count` is at least 1.
    virtual Chapter chapter() const = 0;
    /// Cheap, since the outline asks for every one.
    virtual Text title(std::size_t step) const = 0;
    /// Without its title.
    virtual Frame frame(std::size_t step, const Detail& detail) const = 0;
    /// Absent if the last frame sums the section up.
    virtual std::optional<Frame> summary(const Detail& /*detail*/) const { return {}; }
    virtual std::optional<Explanation> explain(std::size_t /*step*/, Key /*key*/) const { return {}; }
    virtual std::optional<Grammar> grammarAt(std::size_t /*step*/) const { return {}; }
};

using LessonSections = std::vector<std::shared_ptr<const LessonSection>>;

LessonPointer lessonOfSections(Text title, LessonSections sections);

/// A section of one frame.
std::shared_ptr<const LessonSection> singleFrameSection(Text shortName, Text title,
                                                        std::function<Frame(const Detail&)> make);

} // namespace gramstep
