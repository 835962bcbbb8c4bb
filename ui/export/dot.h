#pragma once

#include "ui/lesson/model/figure.h"

namespace gramstep {

/// What is visible of a graph, in Graphviz's language.
QByteArray dotOf(const GraphFigure& figure);

} // namespace gramstep
