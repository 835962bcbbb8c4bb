#pragma once

#include "ui/lesson/model/lesson.h"
#include "ui/render/figures/figure_space.h"

namespace gramstep {

/// The centre of a frame: eyebrow, title, paragraphs, caution and figures.
///
/// The figures try to keep the whole within the space's height, but stay large enough to read. No tree or
/// graph is taller than that height. The words may have a larger size than the figures.
Drawing drawFrame(const Frame& frame, const Text& eyebrow, const FigureSpace& space,
                  std::optional<qreal> proseSize = {});

/// The centre with the frame's graph beside it, in the largest type that fits. It has the size of the box.
Drawing drawSlide(const Frame& frame, const Text& eyebrow, QSizeF box);

/// One try of drawSlide(), in the type of the space. It may be too tall.
Drawing drawSlideIn(const Frame& frame, const Text& eyebrow, const FigureSpace& space);
qreal largestSlideType(QSizeF box);
/// The size to try next, when a drawing in this one was taller than its room.
qreal smallerType(qreal size, qreal height, qreal room);

/// The two halves of drawFrame().
Drawing drawFrameText(const Frame& frame, const Text& eyebrow, const FigureSpace& space,
                      qreal titleScale = 1.5);
Drawing drawFrameFigures(const Frame& frame, const FigureSpace& space, qreal wishedHeight);

/// The frame's reason why the language stays, under its heading.
Drawing drawWhy(const Frame& frame, const FigureSpace& space);

/// The frame's pseudocode beside its reason why, in a box.
Drawing drawMethod(const Frame& method, const FigureSpace& space);
Drawing drawCaution(const Text& caution, const FigureSpace& space);

/// The shapes that drawing a frame needs laid out, that of its side graph too.
std::vector<std::shared_ptr<const GraphShape>> shapesOf(const Frame& frame);

} // namespace gramstep
