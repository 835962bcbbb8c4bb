#pragma once

#include <QPointF>
#include <QSizeF>

#include <optional>
#include <vector>

namespace gramstep {

/// A graph of anonymous ellipses or boxes. No text ever reaches Graphviz.
struct GraphvizInput {
    enum class Engine { TopDown, LeftToRight, Springs };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        /// Empty for none.
        QSizeF label;
        /// Ranks its ends as if it pointed the other way.
        bool isBackward = false;
        int weight = 1;
        /// The least number of layers between its ends.
        int length = 1;
    };

    Engine engine = Engine::TopDown;
    std::vector<QSizeF> nodes;
    std::vector<Edge> edges;
    /// Boxes are large, so they stand closer together.
    bool hasBoxes = false;
};

struct EdgeRoute {
    /// A start, and three more points for each cubic curve. It ends where the arrowhead begins.
    std::vector<QPointF> curve;
    QPointF tip;
    QPointF labelCentre;
    /// The size of a label that stands on the curve. Empty if it stands beside it.
    QSizeF gap;
};

/// With y pointing down. The springs place only the nodes, and leave every curve empty.
struct GraphvizOutput {
    std::vector<QPointF> centres;
    std::vector<EdgeRoute> routes;
};

constexpr qreal arrowheadLength = 11;

/// Nothing if Graphviz fails, as it does without its plugins. Any thread may call it; calls take turns.
std::optional<GraphvizOutput> runGraphviz(const GraphvizInput& input);

} // namespace gramstep
