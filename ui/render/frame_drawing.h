#pragma once

#include "ui/lesson/lesson.h"
#include "ui/render/figure_space.h"

namespace gramstep {

/// The centre of a frame: eyebrow, title, paragraphs, caution and figures.
///
/// The figures try to keep the whole within the space's height, but stay large enough to read. No tree or
/// graph is taller than that height.
Drawing drawFrame(const Frame& frame, const Text& eyebrow, const FigureSpace& space);

/// The centre with the frame's graph beside it, in the largest type that fits. It has the size of the box.
Drawing drawSlide(const Frame& frame, const Text& eyebrow, QSizeF box);

/// The two halves of drawFrame().
Drawing drawFrameText(const Frame& frame, const Text& eyebrow, const FigureSpace& space,
                      qreal titleScale = 1.5);
Drawing drawFrameFigures(const Frame& frame, const FigureSpace& space, qreal wishedHeight);

/// The frame's reason why the language stays, under its heading.
Drawing drawWhy(const Frame& frame, const FigureSpace& space);

/// The shapes that drawing a frame needs laid out, that of its side graph too.
std::vector<std::shared_ptr<const GraphShape>> shapesOf(const Frame& frame);

} // namespace gramstep
