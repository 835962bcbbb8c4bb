#include "ui/render/output/picture.h"

#include "ui/render/figures/figure_drawing.h"
#include "ui/render/graph/graph_layout.h"

namespace gramstep {

Drawing pictureOf(GraphFigure graph) {
    constexpr qreal margin = 12;
    graph.title = {};
    graph.caption = {};
    const qreal width = layoutOf(*graph.shape)->size.width() + 2 * margin;
    return padded(drawFigure(graph, {.width = width, .isBare = true}), margin);
}

} // namespace gramstep
