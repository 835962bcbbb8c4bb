#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

#include <QByteArray>

namespace gramstep {

/// The bytes of the file. Any thread may call it. Every format but text needs a QGuiApplication.
QByteArray exportLesson(const Lesson& lesson, const ExportOptions& options);

} // namespace gramstep
