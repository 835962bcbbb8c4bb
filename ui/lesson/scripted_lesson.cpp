#include "ui/lesson/scripted_lesson.h"

namespace gramstep {

Frame ScriptedLesson::frame(std::size_t index, const Detail& detail) const {
    const std::size_t chapter = chapterOf(index);
    Frame frame = scripts_[chapter].second(index - chapters_[chapter].first, detail);
    frame.title = caption(index);
    if (index == 0 && !note_.isEmpty())
        frame.paragraphs.emplace_back(note_);
    if (frame.why.isEmpty()) {
        frame.whyTitle = whyTitle_;
        frame.why = why_;
    }
    return frame;
}

Text ScriptedLesson::caption(std::size_t index) const {
    const std::size_t chapter = chapterOf(index);
    return scripts_[chapter].first(index - chapters_[chapter].first);
}

void ScriptedLesson::addChapter(Text name, Text shortName, std::size_t count, MakeCaption caption,
                                MakeFrame frame) {
    if (count == 0)
        return;
    chapters_.push_back({std::move(name), std::move(shortName), chapters_.empty() ? 0 : frameCount(), count});
    scripts_.emplace_back(std::move(caption), std::move(frame));
}

void ScriptedLesson::addFrame(const Text& title, const Text& shortName,
                              std::function<Frame(const Detail&)> frame) {
    addChapter(
        shortName, shortName, 1, [title](std::size_t /*place*/) { return title; },
        [make = std::move(frame)](std::size_t /*place*/, const Detail& detail) { return make(detail); });
}

void ScriptedLesson::setWhy(Text title, Text why) {
    whyTitle_ = std::move(title);
    why_ = std::move(why);
}

} // namespace gramstep
