#include "ui/lesson/lesson.h"

#include "core/io/tr.h"

#include <algorithm>

namespace gramstep {
namespace {

class ReadyLesson : public Lesson {
public:
    ReadyLesson(Text title, std::vector<Frame> frames)
        : title_{std::move(title)}, frames_{std::move(frames)} {
        for (const Frame& frame : frames_)
            chapters_.push_back({frame.title, frame.title, chapters_.size(), 1});
    }

    Text title() const override { return title_; }
    const std::vector<Chapter>& chapters() const override { return chapters_; }
    Frame frame(std::size_t index, const Detail& /*detail*/) const override { return frames_[index]; }

private:
    Text title_;
    std::vector<Frame> frames_;
    std::vector<Chapter> chapters_;
};

} // namespace

Frame Lesson::summary(std::size_t chapter, const Detail& detail) const {
    return frame(chapters()[chapter].first + chapters()[chapter].count - 1, detail);
}

std::size_t Lesson::chapterOf(std::size_t index) const {
    const auto after = std::ranges::upper_bound(chapters(), index, {}, &Chapter::first);
    return static_cast<std::size_t>(after - chapters().begin()) - 1;
}

LessonPointer lessonOf(Text title, std::vector<Frame> frames) {
    return std::make_shared<ReadyLesson>(std::move(title), std::move(frames));
}

LessonPointer messageLesson(Text title, Text message) {
    Frame frame{.title = title, .paragraphs = {std::move(message)}};
    return lessonOf(std::move(title), {std::move(frame)});
}

Text stepNumberOf(const Lesson& lesson, std::size_t index) {
    return sentence(Tr::tr("Step %1 of %2"), index, lesson.frameCount() - 1);
}

Text eyebrowOf(const Lesson& lesson, std::size_t index) {
    if (index == 0)
        return lesson.title();
    return lesson.chapters()[lesson.chapterOf(index)].name + QStringLiteral("  ·  ") +
           stepNumberOf(lesson, index);
}

} // namespace gramstep
