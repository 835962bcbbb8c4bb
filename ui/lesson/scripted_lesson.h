#pragma once

#include "ui/lesson/lesson.h"

#include <functional>

namespace gramstep {

/// A lesson whose chapters make their frames on demand, each by a function.
class ScriptedLesson : public Lesson {
public:
    /// Both take the frame's place in its chapter.
    using MakeFrame = std::function<Frame(std::size_t, const Detail&)>;
    using MakeCaption = std::function<Text(std::size_t)>;

    explicit ScriptedLesson(Text title) : title_{std::move(title)} {}

    Text title() const override { return title_; }
    const std::vector<Chapter>& chapters() const override { return chapters_; }
    Frame frame(std::size_t index, const Detail& detail) const override;
    Text caption(std::size_t index) const override;
    std::optional<Dial> dial() const override { return dial_; }

    /// The document's line on what to watch for, which ends the opening frame.
    void setNote(QString note) { note_ = std::move(note); }

protected:
    /// The caption is also the frame's title. A chapter without frames is left out.
    void addChapter(Text name, Text shortName, std::size_t count, MakeCaption caption, MakeFrame frame);
    /// A chapter of one frame.
    void addFrame(const Text& title, const Text& shortName, std::function<Frame(const Detail&)> frame);
    void setDial(Dial dial) { dial_ = std::move(dial); }
    /// What stands at the side of every frame that has none of its own.
    void setWhy(Text title, Text why);

private:
    Text title_;
    std::vector<Chapter> chapters_;
    std::vector<std::pair<MakeCaption, MakeFrame>> scripts_;
    std::optional<Dial> dial_;
    Text whyTitle_;
    Text why_;
    QString note_;
};

template <typename Kind, typename... Arguments>
LessonPointer lessonWithNote(const QString& note, Arguments&&... arguments) {
    const auto lesson = std::make_shared<Kind>(std::forward<Arguments>(arguments)...);
    lesson->setNote(note);
    return lesson;
}

} // namespace gramstep
