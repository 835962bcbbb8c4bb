#pragma once

#include "ui/lesson/model/text.h"

#include <QPointF>

#include <cstdint>
#include <memory>
#include <optional>
#include <variant>

namespace gramstep {

/// Names a part of a figure that can be pointed at. Each lesson chooses its own keys.
using Key = std::uint64_t;
constexpr Key noKey = 0;

/// A piece of text in a figure: an alternative, a cell, a line, a node.
struct Item {
    Text text;
    Mark mark = Mark::None;
    Key key = noKey;
};

/// One grammar, or two side by side. Row i of one panel is drawn level with row i of the other.
struct GrammarFigure {
    /// A row with neither alternatives nor a note is blank.
    struct Row {
        Item head;
        std::vector<Item> alternatives;
        /// Stands in place of rules: "12 unchanged variables".
        Text note;
    };
    struct Panel {
        Text title;
        std::vector<Row> rows;
    };

    std::vector<Panel> panels;
};

/// All that a run of frames will show of a graph. It is laid out once, so that nodes stay where they are.
struct GraphShape {
    enum class Style {
        TopDown,
        Automaton,
        /// An automaton whose states hold lines of text.
        Boxes,
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        /// The longest label that it will bear.
        Text label;

        bool operator==(const Edge&) const = default;
    };

    Style style = Style::TopDown;
    std::vector<Text> nodes;
    /// At most one for each ordered pair of nodes.
    std::vector<Edge> edges;
    /// The node that gets an automaton's start arrow.
    std::optional<std::size_t> start;
    /// For boxes: all that each node will hold.
    std::vector<std::vector<Text>> lines;

    bool operator==(const GraphShape&) const = default;
};

/// A shape, and the state of each of its nodes and edges in this frame.
struct GraphFigure {
    struct Node {
        bool isVisible = true;
        Mark mark = Mark::None;
        bool isOnCycle = false;
        bool isAccepting = false;
        Key key = noKey;
        /// What a box holds by now.
        std::vector<Item> lines;
    };
    struct Edge {
        bool isVisible = true;
        Mark mark = Mark::None;
        bool isOnCycle = false;
        bool isDashed = false;
        Text label;
        Key key = noKey;
    };

    Text title;
    std::shared_ptr<const GraphShape> shape;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    Text caption;
};

struct TreeFigure {
    /// A node's mark is also that of the line to its parent. A node that is not visible keeps its place,
    /// and its visible children are the roots of a forest.
    struct Node {
        Item label;
        std::size_t parent = 0;
        bool isVisible = true;
    };

    Text title;
    /// The root, then every node after its parent and after its left siblings.
    std::vector<Node> nodes;
    Text caption;
};

struct TableFigure {
    /// An absent cell has no box, as in the empty half of a CYK table.
    using Row = std::vector<std::optional<Item>>;
    enum class Style {
        /// Centred cells in boxes.
        Grid,
        /// Left-aligned cells that wrap, with lines between the rows only.
        List,
    };

    Text title;
    Style style = Style::List;
    std::vector<Text> header;
    /// Whether the first cell of each row is a label.
    bool hasRowLabels = false;
    std::vector<Row> rows;
    Text caption;
    /// For a grid with many rows: its boxes are no larger than their text needs.
    bool isTight = false;
};

/// Pseudocode, a derivation, a list of words.
struct LinesFigure {
    struct Line {
        Item item;
        int indent = 0;
    };

    Text title;
    std::vector<Line> lines;
};

/// Curves in the five tints, each with a dash pattern of its own.
struct PlotFigure {
    struct Curve {
        Text name;
        std::vector<QPointF> points;
    };

    Text title;
    Text xLabel;
    Text yLabel;
    bool isLogarithmic = false;
    std::vector<Curve> curves;
};

/// Sets, each inside the one before it.
struct NestedFigure {
    struct Set {
        Item name;
        Text note;
    };

    Text title;
    std::vector<Set> sets;
};

using Figure =
    std::variant<GrammarFigure, GraphFigure, TreeFigure, TableFigure, LinesFigure, PlotFigure, NestedFigure>;

} // namespace gramstep
