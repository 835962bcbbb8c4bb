#pragma once

#include "ui/lesson/model/figure.h"
#include "ui/render/text/runs.h"

namespace gramstep {

// Whatever the text holds, these compile with pdflatex and run no command. A character that its fonts lack is
// shown by its code point.

/// For a paragraph. Marks need the macros of an exported document.
QString latexOf(const Text& text);
QString latexOf(const Item& item);
/// For math mode, without marks. It needs no package.
QString latexMathOf(const Text& text);
/// One label of a drawing, for a paragraph.
QString latexOf(const QString& text, Face face);

/// The name of a mark's TikZ style.
QString latexStyleOf(Mark mark);

} // namespace gramstep
