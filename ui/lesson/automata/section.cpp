#include "ui/lesson/automata/section.h"

#include "ui/lesson/scripted_lesson.h"

namespace gramstep {
namespace {

class SectionedLesson : public ScriptedLesson {
public:
    SectionedLesson(Text title, LessonSections sections)
        : ScriptedLesson{std::move(title)}, sections_{std::move(sections)} {
        for (const auto& section : sections_) {
            const Chapter chapter = section->chapter();
            addChapter(chapter.name, chapter.shortName, chapter.count,
                       std::bind_front(&LessonSection::title, section),
                       std::bind_front(&LessonSection::frame, section));
        }
    }

    Frame summary(std::size_t chapter, const Detail& detail) const override {
        auto frame = sections_[chapter]->summary(detail);
        return frame ? std::move(*frame) : Lesson::summary(chapter, detail);
    }
    std::optional<Explanation> explain(std::size_t index, Key key) const override {
        auto explanation = sectionOf(index).explain(stepOf(index), key);
        if (explanation && explanation->frame)
            *explanation->frame += index - stepOf(index);
        return explanation;
    }
    std::optional<Grammar> grammarAt(std::size_t index) const override {
        return sectionOf(index).grammarAt(stepOf(index));
    }

private:
    const LessonSection& sectionOf(std::size_t index) const { return *sections_[chapterOf(index)]; }
    std::size_t stepOf(std::size_t index) const { return index - chapters()[chapterOf(index)].first; }

    LessonSections sections_;
};

class SingleFrameSection : public LessonSection {
public:
    SingleFrameSection(Chapter chapter, std::function<Frame(const Detail&)> make)
        : chapter_{std::move(chapter)}, make_{std::move(make)} {}

    Chapter chapter() const override { return chapter_; }
    Text title(std::size_t /*step*/) const override { return chapter_.name; }
    Frame frame(std::size_t /*step*/, const Detail& detail) const override { return make_(detail); }

private:
    Chapter chapter_;
    std::function<Frame(const Detail&)> make_;
};

} // namespace

LessonPointer lessonOfSections(Text title, LessonSections sections) {
    return std::make_shared<SectionedLesson>(std::move(title), std::move(sections));
}

std::shared_ptr<const LessonSection> singleFrameSection(Text shortName, Text title,
                                                        std::function<Frame(const Detail&)> make) {
    return std::make_shared<SingleFrameSection>(Chapter{std::move(title), std::move(shortName), 0, 1},
                                                std::move(make));
}

} // namespace gramstep
