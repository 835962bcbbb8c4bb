#pragma once

#include "ui/export/excerpt.h"
#include "ui/render/drawing.h"

namespace gramstep {

/// One step a slide, and one for the method before a section's steps.
std::vector<Drawing> drawSlides(const Lesson& lesson, const ExportOptions& options, QSizeF room);

/// Calls `show` with each slide of a passage and its eyebrow.
void forEachSlide(const Lesson& lesson, const Passage& passage,
                  const std::function<void(const Frame&, const Text&)>& show);

/// A passage's method as a frame of its own.
Frame methodSlideOf(const Lesson& lesson, const Passage& passage);

} // namespace gramstep
