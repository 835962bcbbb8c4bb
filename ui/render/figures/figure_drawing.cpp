#include "ui/render/figures/figure_drawing.h"

#include "core/grammar/ranges.h"
#include "ui/render/figures/kinds.h"
#include "ui/render/graph/graph_drawing.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gramstep {
namespace {

/// One function for each kind of figure, for std::visit.
template <typename... Functions>
struct Cases : Functions... {
    using Functions::operator()...;
};

template <typename... Functions>
Cases(Functions...) -> Cases<Functions...>;

// In sizes of the prose.
constexpr qreal paneGap = 1.1;
constexpr qreal cardPadding = 0.85;
constexpr qreal headingGap = 0.55;
/// Up to this height a page break would cost more than the room that it saves.
constexpr qreal tallestWholeCard = 22;

/// What stands on one card: a panel of a grammar, or another figure.
struct Pane {
    Text title;
    Text caption;
};

std::vector<Pane> panesOf(const Figure& figure) {
    const auto panes = [](const auto& each) -> std::vector<Pane> {
        if constexpr (requires { each.panels; })
            return mapped(each.panels, [](const GrammarFigure::Panel& panel) { return Pane{panel.title}; });
        else if constexpr (requires { each.caption; })
            return {{each.title, each.caption}};
        else
            return {{each.title}};
    };
    return std::visit(panes, figure);
}

/// The width that each pane of a figure would like, and the least at which it can still be read.
struct WidthWish {
    qreal natural = 0;
    qreal least = 0;
};

WidthWish wishOf(const Figure& figure, const FigureSpace& space) {
    const qreal size = space.fontSize;
    const auto wrapping = [&](qreal natural, qreal least) {
        return WidthWish{natural, std::min(natural, least * size)};
    };
    const auto scaling = [&](qreal natural) {
        return WidthWish{natural, std::clamp(space.smallestType / size, 0.66, 1.0) * natural};
    };
    return std::visit(
        Cases{[&](const GrammarFigure& grammar) { return wrapping(naturalWidth(grammar, size), 10); },
              [&](const LinesFigure& lines) { return wrapping(naturalWidth(lines, size), 13); },
              [&](const GraphFigure& graph) {
                  return scaling(graph.shape ? layoutOf(*graph.shape)->size.width() * size / 16 : 0);
              },
              [&](const TreeFigure& tree) { return scaling(drawTree(tree, {1, unbounded, size}).width()); },
              [&](const TableFigure& table) {
                  WidthWish wish;
                  for (const qreal column : naturalColumns(table, space))
                      wish = {wish.natural + column,
                              wish.least + std::min(0.85 * column,
                                                    std::max(6 * size, 1.4 * std::sqrt(column * size)))};
                  return wish;
              },
              [&](const auto&) { return wrapping(28 * size, 16); }},
        figure);
}

/// One body for each pane. Trees and graphs are not scaled yet.
std::vector<Drawing> bodiesOf(const Figure& figure, const FigureSpace& space) {
    const auto alone = [](Drawing body) {
        std::vector<Drawing> bodies;
        bodies.push_back(std::move(body));
        return bodies;
    };
    return std::visit(Cases{[&](const GrammarFigure& each) { return drawPanels(each, space); },
                            [&](const GraphFigure& each) { return alone(drawGraph(each, space.fontSize)); },
                            [&](const TreeFigure& each) { return alone(drawTree(each, space)); },
                            [&](const TableFigure& each) { return alone(drawTable(each, space)); },
                            [&](const LinesFigure& each) { return alone(drawLines(each, space)); },
                            [&](const PlotFigure& each) { return alone(drawPlot(each, space)); },
                            [&](const NestedFigure& each) { return alone(drawNested(each, space)); }},
                      figure);
}

class FigureRow {
public:
    FigureRow(std::span<const Figure> figures, const FigureSpace& space)
        : figures_{figures}, space_{space}, size_{space.fontSize},
          hasCards_{!space.isBare &&
                    !std::ranges::all_of(figures,
                                         [](const Figure& figure) {
                                             return isDiagram(figure) ||
                                                    std::holds_alternative<NestedFigure>(figure);
                                         })},
          padding_{hasCards_ ? cardPadding * size_ : 0} {
        for (const Figure& figure : figures)
            for (Pane& pane : panesOf(figure))
                columns_.push_back({&figure, std::move(pane)});
        shareWidth();
    }

    bool isCramped() const { return isCramped_; }

    Drawing draw() {
        qreal headings = 0;
        qreal captions = 0;
        for (Column& column : columns_) {
            column.heading =
                drawHeading(column.pane.title, space_.headingBase(), column.width - headingInset());
            column.caption =
                drawText(column.pane.caption,
                         {space_.typeSize(0.82), Role::Muted, false, Qt::AlignHCenter, 1.45}, column.width);
            headings = std::max(headings, column.heading.height());
            captions = std::max(captions, column.caption.height());
        }
        const qreal top = 0.8 * padding_ + (headings > 0 ? headings + headingGap * size_ : 0);
        const qreal below = padding_ + (captions > 0 ? captions + headingGap * size_ : 0);
        drawBodies(std::max(space_.maxHeight - top - below, 2 * size_));
        qreal bodies = 0;
        for (Column& column : columns_) {
            bodies = std::max(bodies, column.body.height());
            column.isMarked = !column.body.focus.empty();
        }

        const QSizeF size{space_.width, columns_.empty() ? 0 : top + bodies + below};
        Drawing row{size};
        qreal left = 0;
        for (Column& column : columns_) {
            if (hasCards_)
                row.shapes.push_back(boxShape({left, 0, column.width + 2 * padding_, row.height()}, size_ / 2,
                                              Role::Card, {Role::Border}));
            left += padding_;
            const bool isCentredUpright = std::holds_alternative<GraphFigure>(*column.figure);
            const QPointF corner{left + (column.width - column.body.width()) / 2,
                                 top + (isCentredUpright ? (bodies - column.body.height()) / 2 : 0)};
            settleFocus(column);
            row.place(std::move(column.heading), {left + headingInset(), 0.8 * padding_});
            row.place(std::move(column.body), corner);
            row.place(std::move(column.caption), {left, top + bodies + headingGap * size_});
            left += column.width + padding_ + paneGap * size_;
        }
        row.size = size;
        // A title stays with the first line of its figure, and a caption with the last.
        row.bands.push_back({0, top + 1});
        row.bands.push_back({top + bodies - 1, row.height()});
        if (row.height() <=
            (std::ranges::any_of(figures_, isDiagram) ? space_.maxHeight : tallestWholeCard * size_))
            row.keepTogether();
        return row;
    }

private:
    struct Column {
        const Figure* figure = nullptr;
        Pane pane;
        /// Inside the card.
        qreal width = 0;
        Drawing heading;
        Drawing body;
        Drawing caption;
        bool isMarked = false;
    };

    /// A figure in focus that has no marks is read from its beginning.
    void settleFocus(Column& column) const {
        Drawing& body = column.body;
        if (column.figure != space_.focus)
            body.focus.clear();
        else if (std::ranges::all_of(columns_, [&](const Column& each) {
                     return each.figure != column.figure || !each.isMarked;
                 }))
            body.focus = {{0, 0, body.width(), breaksOf(body).front()}};
    }

    qreal headingInset() const { return hasCards_ ? 0.3 * size_ : 0; }

    /// The width at which no word of a title is broken, unless it is a very long name.
    qreal leastWidthOf(const Text& title) const {
        qreal widest = 0;
        for (const QString& word : title.plain().split(u' '))
            widest = std::max(widest, drawHeading(word, space_.headingBase()).width());
        return std::min(widest + headingInset() + 1, 10 * size_);
    }

    /// Equal parts where they suffice, so that figures stay put from one step to the next.
    void shareWidth() {
        const auto count = static_cast<qreal>(columns_.size());
        const qreal total =
            std::max(space_.width - (count - 1) * paneGap * size_ - 2 * count * padding_, count * size_);
        for (Column& column : columns_)
            column.width = total / count;
        if (figures_.size() < 2)
            return;
        std::vector<WidthWish> wishes;
        std::vector<qreal> extras;
        qreal left = total;
        for (const Column& column : columns_) {
            const WidthWish body = wishOf(*column.figure, space_);
            const qreal title = leastWidthOf(column.pane.title);
            wishes.push_back({std::max(body.natural, title), std::max(body.least, title)});
            // Rounded, so that a figure that grows a little does not move its neighbour.
            const qreal natural = std::max(std::ceil(wishes.back().natural / size_ / 2) * 2, 10.0) * size_;
            extras.push_back(natural - wishes.back().least);
            left -= wishes.back().least;
        }
        isCramped_ = left < 0;
        if (isCramped_ ||
            std::ranges::all_of(wishes, [&](const WidthWish& wish) { return wish.natural <= total / count; }))
            return;
        extras = fairShares(extras, left);
        const qreal spare = (left - std::accumulate(extras.begin(), extras.end(), 0.0)) / count;
        for (std::size_t at = 0; at < columns_.size(); ++at)
            columns_[at].width = wishes[at].least + extras[at] + spare;
    }

    void drawBodies(qreal maxHeight) {
        for (std::size_t at = 0; at < columns_.size();)
            for (Drawing& body : bodiesOf(*columns_[at].figure, space_.within(columns_[at].width, maxHeight)))
                columns_[at++].body = std::move(body);
        // Diagrams that are to be compared get one scale.
        qreal scale = 1;
        for (const Column& column : columns_)
            if (isDiagram(*column.figure) && !column.body.size.isEmpty())
                scale = std::min({scale, column.width / column.body.width(),
                                  std::max(maxHeight / column.body.height(), space_.smallestType / size_)});
        for (Column& column : columns_)
            column.body = isDiagram(*column.figure)
                              ? scaled(std::move(column.body), scale)
                              : shrunk(std::move(column.body), {column.width + 0.01, unbounded});
    }

    std::span<const Figure> figures_;
    FigureSpace space_;
    qreal size_;
    bool hasCards_;
    qreal padding_;
    std::vector<Column> columns_;
    bool isCramped_ = false;
};

} // namespace

Drawing drawFigure(const Figure& figure, const FigureSpace& space) {
    return FigureRow{{&figure, 1}, space}.draw();
}

Drawing drawFigures(std::span<const Figure> figures, const FigureSpace& space) {
    if (FigureRow row{figures, space}; !row.isCramped())
        return row.draw();
    Drawing stack;
    for (const Figure& figure : figures)
        stack.append(drawFigure(figure, space), paneGap * space.fontSize);
    return stack;
}

qreal naturalWidth(std::span<const Figure> figures, const FigureSpace& space) {
    qreal width = -paneGap * space.fontSize;
    for (const Figure& figure : figures)
        width += static_cast<qreal>(panesOf(figure).size()) *
                 (wishOf(figure, space).natural + paneGap * space.fontSize);
    return width;
}

bool isDiagram(const Figure& figure) {
    return std::holds_alternative<TreeFigure>(figure) || std::holds_alternative<GraphFigure>(figure);
}

} // namespace gramstep
