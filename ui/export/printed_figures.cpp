#include "ui/export/printed_figures.h"

#include <QStringList>

#include <utility>

namespace gramstep {
namespace {

/// What a figure leaves the reader with, as a string to compare. Titles do not count, and neither does what
/// is removed.
class FigureContent {
public:
    /// Where the sentences name what is pointed at, pointing is no reason to print a figure again.
    FigureContent(const Figure& figure, bool countsPointing)
        : countsPointing_{countsPointing}, text_{QString::number(figure.index())} {
        std::visit(*this, figure);
    }

    const QString& text() const { return text_; }
    /// Whether it marks something as added or removed.
    bool showsChange() const { return showsChange_; }

    void operator()(const GrammarFigure& grammar) {
        countsPointing_ = false;
        showsChange_ = grammar.panels.size() > 1;
        for (const GrammarFigure::Row& row : grammar.panels.back().rows) {
            for (const Item& alternative : row.alternatives)
                add(row.head.text + QStringLiteral(">") + alternative.text, alternative.mark);
            if (!row.note.isEmpty())
                add(row.note, Mark::None);
        }
    }
    void operator()(const GraphFigure& graph) {
        QStringList parts;
        const auto nameOf = [&](std::size_t node) { return graph.shape->nodes[node].plain(); };
        for (std::size_t at = 0; at < graph.nodes.size(); ++at)
            if (const auto& node = graph.nodes[at]; node.isVisible && countsPointing_)
                parts +=
                    wordFor(nameOf(at) + (node.isAccepting ? "!" : "") + QString::number(node.lines.size()),
                            node.mark);
        for (std::size_t at = 0; at < graph.edges.size(); ++at)
            if (const auto& edge = graph.edges[at]; edge.isVisible)
                parts += wordFor(nameOf(graph.shape->edges[at].from) + (edge.isDashed ? "~" : "-") +
                                     edge.label.plain() + u'>' + nameOf(graph.shape->edges[at].to),
                                 edge.mark);
        // Each stage may list the same edges in another order.
        parts.sort();
        text_ += parts.join(QString{});
    }
    void operator()(const TreeFigure& tree) {
        for (const TreeFigure::Node& node : tree.nodes)
            if (node.isVisible)
                add(Text{node.parent} + node.label.text, node.label.mark);
    }
    void operator()(const TableFigure& table) {
        for (const TableFigure::Row& row : table.rows)
            for (const std::optional<Item>& cell : row)
                add(cell ? cell->text : Text{}, cell ? cell->mark : Mark::None);
    }
    void operator()(const LinesFigure& lines) {
        for (const LinesFigure::Line& line : lines.lines)
            add(line.item.text, line.item.mark);
    }
    void operator()(const NestedFigure& nested) {
        for (const NestedFigure::Set& set : nested.sets)
            add(set.name.text + set.note, set.name.mark);
    }
    void operator()(const PlotFigure& /*plot*/) { showsChange_ = true; }

private:
    QString wordFor(const QString& text, Mark mark) {
        showsChange_ = showsChange_ || mark == Mark::Added || mark == Mark::Removed;
        if (mark == Mark::Removed)
            return {};
        const bool counts = countsPointing_ && mark != Mark::Added;
        return u'\n' + QString::number(static_cast<int>(counts ? mark : Mark::None)) + u' ' + text;
    }
    void add(const Text& text, Mark mark) { text_ += wordFor(text.plain(), mark); }

    bool countsPointing_;
    QString text_;
    bool showsChange_ = false;
};

} // namespace

void PrintedFigures::dropRepeats(Frame& frame) {
    for (std::vector<Figure>& row : frame.figures) {
        std::vector<Figure> kept;
        for (Figure& figure : row) {
            const FigureContent content{figure, true};
            const bool isNew =
                frame.isSelfContained || content.showsChange() || !seen_.contains(content.text());
            seen_.insert(content.text());
            if (isNew)
                kept.push_back(std::move(figure));
        }
        row = std::move(kept);
    }
    std::erase_if(frame.figures, [](const std::vector<Figure>& row) { return row.empty(); });
    if (frame.graph) {
        const QString edges = FigureContent{*frame.graph, false}.text();
        if (std::exchange(lastGraph_, edges) == edges)
            frame.graph.reset();
    }
}

} // namespace gramstep
