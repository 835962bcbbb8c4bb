#pragma once

#include "ui/export/excerpt.h"
#include "ui/render/drawing.h"

namespace gramstep {

/// What stands on each page, inside the margins. Steps share pages, and no row is cut.
Exported<std::vector<Drawing>> drawHandout(const Lesson& lesson, const ExportOptions& options, QSizeF room);

/// A quick estimate.
bool isTooLongForHandout(const Excerpt& excerpt, QSizeF room);

/// Cuts a drawing where it allows, into parts that fill `firstRoom` and then whole pages.
/// The first is empty if nothing fits there. What can neither be cut nor fit is scaled down.
std::vector<Drawing> cutIntoPages(Drawing drawing, qreal firstRoom, qreal pageHeight);

} // namespace gramstep
