#pragma once

#include "app/cli/console.h"
#include "app/common/failure.h"
#include "ui/lesson/topics/conversion/conversion_lesson.h"

namespace gramstep {

/// `transform ll1`. It writes its result also where conflicts remain, remarks on them, and then answers no.
ExitStatus transformToLl1(const Console& console, const QString& file, const LessonRequest& request,
                          QByteArray (*stepsJson)(const ConversionLesson&));

} // namespace gramstep
