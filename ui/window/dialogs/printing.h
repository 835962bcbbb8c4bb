#pragma once

#include "ui/export/pages.h"

#include <QPrinter>

#include <optional>

namespace gramstep {

/// Prints in the order that the printer asks for, and returns the error. Any thread may call it. It cannot be
/// stopped: Qt would hand the pages painted so far to the printer all the same.
[[nodiscard]] std::optional<QString> printOn(QPrinter& printer, Pages pages);

} // namespace gramstep
