#pragma once

#include "ui/export/options.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// An article or a sheet, or for slides a Beamer file, that compiles with pdflatex. It is pure ASCII.
QString latexOf(const Lesson& lesson, const ExportOptions& options);

/// A displayed formula for each panel, without what is marked as removed, to paste into any document.
QString latexOf(const GrammarFigure& figure);

} // namespace gramstep
