#pragma once

#include "ui/lesson/figure.h"

namespace gramstep {

/// What is visible of a graph, in Graphviz's language.
QByteArray dotOf(const GraphFigure& figure);

} // namespace gramstep
