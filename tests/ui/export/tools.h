#pragma once

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/ui/render/sample_lesson.h"
#include "ui/export/export.h"

#include <gmock/gmock.h>

namespace gramstep::samples {

/// Symbols that mean something in LaTeX, HTML, dot or a terminal, and some that few fonts have.
QStringList awkwardNames();

QString pdfText(const Lesson& lesson, const ExportOptions& options = {});

/// Whether `./dev test --full` runs the tests. Only then do they need TeX and Chromium.
bool isFullRun();

} // namespace gramstep::samples
