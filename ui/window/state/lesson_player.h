#pragma once

#include "ui/lesson/model/lesson.h"
#include "ui/window/common/latest_job.h"

#include <QTimer>

namespace gramstep {

/// Where the viewer is in a lesson, and what they point at. Every view shows only what this gives it.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    LessonPlayer();

    /// Never null.
    const LessonPointer& lesson() const { return lesson_; }
    void setLesson(LessonPointer lesson, std::size_t index);

    std::size_t index() const { return index_; }
    std::size_t lastIndex() const { return lesson_->frameCount() - 1; }
    /// The frame on show. While a new graph is being laid out, that is still the one before.
    const Frame& frame() const { return frame_; }
    /// The same with other detail.
    Frame frameWith(const Detail& detail) const;
    const Text& eyebrow() const { return eyebrow_; }
    bool isSettled() const { return !layout_.isRunning(); }

    void goTo(std::size_t index);
    void next() { goTo(index_ + 1); }
    void back() { goTo(index_ == 0 ? 0 : index_ - 1); }
    void nextSection();
    /// To the start of this section, or from there to that of the one before.
    void previousSection();
    /// Makes the frame again, for a lesson whose frames depend on something that has changed.
    void refresh();

    bool isPlaying() const { return clock_.isActive(); }
    /// Takes a step now, and another every few seconds. From the end it begins again.
    void play();
    void pause();

    /// `noKey` points at nothing.
    void pointAt(Key key);
    /// Goes to where the thing pointed at was made, if the lesson says so.
    void followPointer();
    const std::optional<Explanation>& explanation() const { return explanation_; }
    const std::vector<Key>& litKeys() const { return lit_; }

Q_SIGNALS:
    void lessonChanged();
    void indexChanged();
    void frameChanged();
    void playingChanged();
    void pointerChanged();
    /// The viewer has chosen something that leads to no other frame.
    void chosen(gramstep::Key key);

private:
    void show(Frame frame);

    LessonPointer lesson_;
    std::size_t index_ = 0;
    Frame frame_;
    Text eyebrow_;
    LatestJob layout_;
    QTimer clock_;
    std::optional<Explanation> explanation_;
    std::vector<Key> lit_;
};

} // namespace gramstep
