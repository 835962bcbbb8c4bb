#pragma once

#include "ui/export/excerpt.h"
#include "ui/render/drawing.h"

namespace gramstep {

/// What stands on each page, inside the margins. Steps share pages, and no row is cut.
std::vector<Drawing> drawHandout(const Lesson& lesson, const ExportOptions& options, QSizeF room);

/// A bold line over a rule. It stays with what follows.
Drawing drawHeadline(const Text& text, qreal size, qreal width, Stroke rule);

/// Refuses what a quick estimate finds too long.
void checkHandoutLength(const Excerpt& excerpt, QSizeF room);

} // namespace gramstep
