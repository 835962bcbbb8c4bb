#pragma once

#include "ui/lesson/model/figure.h"

namespace gramstep {

/// No character of a user's can steer the terminal.
QString plainTextOf(const Text& text, bool isColored);
/// Whole lines, indented.
QString plainTextOf(const Figure& figure, bool isColored);

QString inBold(const QString& text, bool isColored);

} // namespace gramstep
