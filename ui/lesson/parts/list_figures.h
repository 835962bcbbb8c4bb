#pragma once

#include "ui/lesson/model/lesson.h"

#include <QStringList>

#include <functional>

namespace gramstep {

/// Each line is a pattern, indented by pairs of spaces. Line `current` is lit.
LinesFigure pseudocodeFigure(const QStringList& lines, std::optional<std::size_t> current = {});

/// Gives the table `count` rows. In a long one, a line stands for each stretch far from the important rows.
void fillFoldedTable(TableFigure& table, std::size_t count, const std::vector<std::size_t>& important,
                     const Detail& detail, const std::function<TableFigure::Row(std::size_t)>& rowAt);

} // namespace gramstep
