#pragma once

#include "ui/lesson/model/figure.h"

#include <QSizeF>

namespace gramstep {

/// A column for each box of a small automaton, so that it is about as wide as a page. Graphviz would make
/// every edge point to the right, which takes far more columns. Greedy colouring: no edge joins two boxes of
/// one column. Quadratic.
std::vector<int> boxColumns(const GraphShape& shape, const std::vector<QSizeF>& sizes);

} // namespace gramstep
