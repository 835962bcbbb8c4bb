#pragma once

#include "ui/lesson/model/lesson.h"

namespace gramstep::testing {

inline Frame lastFrameOf(const LessonPointer& lesson) {
    return lesson->frame(lesson->frameCount() - 1, {});
}

/// The title, the paragraphs and the caution.
inline std::string proseOf(const Frame& frame) {
    return (frame.title + QStringLiteral(". ") + joined(frame.paragraphs, QStringLiteral(" ")) +
            frame.caution)
        .plain()
        .toStdString();
}

} // namespace gramstep::testing
