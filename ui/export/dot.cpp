#include "ui/export/dot.h"

#include "ui/render/marks.h"

#include <QSet>

namespace gramstep {
namespace {

/// Graphviz reads backslashes and entities inside a label.
QString dotString(QString text) {
    return u'"' + text.replace(u'\\', "\\\\").replace(u'"', "\\\"").replace(u'&', "&amp;") + u'"';
}

QString dotString(const Text& text) {
    return dotString(withVisibleControls(text.plain(), true)).replace(u'\n', "\\n");
}

/// The name in the middle, and each line at the left.
QString dotBoxLabel(const Text& name, const std::vector<Item>& lines) {
    QString label = dotString(name).chopped(1) + "\\n";
    for (const Item& line : lines)
        label += dotString(line.text).sliced(1).chopped(1) + "\\l";
    return label + u'"';
}

QString dotStatement(const QString& subject, QStringList attributes, Mark mark, bool isOnCycle) {
    if (const Role line = lookOf(mark).line; line != Role::None)
        attributes.push_back("color=" + dotString(Theme::print().color(line).name()));
    if (isOnCycle)
        attributes.push_back("penwidth=2");
    return "    " + subject + (attributes.isEmpty() ? QString{} : " [" + attributes.join(", ") + u']') +
           ";\n";
}

/// A node goes by its name, unless another has taken that.
QStringList dotNames(const GraphShape& shape) {
    QStringList names;
    QSet<QString> taken;
    for (const Text& node : shape.nodes) {
        QString name = dotString(node);
        for (qsizetype copy = names.size(); taken.contains(name); ++copy)
            name = dotString(node + QStringLiteral(" %1").arg(copy));
        taken.insert(name);
        names.push_back(name);
    }
    return names;
}

} // namespace

QByteArray dotOf(const GraphFigure& figure) {
    if (!figure.shape)
        return "digraph {\n}\n";
    const GraphShape& shape = *figure.shape;
    const QStringList names = dotNames(shape);
    const auto nameAt = [&](std::size_t node) { return names[static_cast<qsizetype>(node)]; };
    const bool hasBoxes = shape.style == GraphShape::Style::Boxes;
    QString dot = "digraph {\n";
    if (shape.style != GraphShape::Style::TopDown)
        dot += QString{"    rankdir=LR;\n    node [shape=%1];\n"}.arg(hasBoxes ? "box" : "circle");
    for (std::size_t at = 0; at < shape.nodes.size(); ++at) {
        const GraphFigure::Node& node = figure.nodes[at];
        QStringList attributes;
        if (hasBoxes)
            attributes.push_back("label=" + dotBoxLabel(shape.nodes[at], node.lines));
        else if (nameAt(at) != dotString(shape.nodes[at]) || nameAt(at).contains(u'\\'))
            attributes.push_back("label=" + dotString(shape.nodes[at]));
        if (node.isAccepting)
            attributes.push_back("shape=doublecircle");
        if (node.isVisible)
            dot += dotStatement(nameAt(at), attributes, node.mark, node.isOnCycle);
    }
    // No name holds a lone backslash, so this one is free.
    if (shape.start && figure.nodes[*shape.start].isVisible)
        dot +=
            "    \"\\start\" [shape=point, style=invis];\n    \"\\start\" -> " + nameAt(*shape.start) + ";\n";
    for (std::size_t at = 0; at < shape.edges.size(); ++at) {
        const GraphFigure::Edge& edge = figure.edges[at];
        QStringList attributes;
        if (!edge.label.isEmpty())
            attributes.push_back("label=" + dotString(edge.label));
        if (edge.isDashed || edge.mark == Mark::Removed)
            attributes.push_back(edge.isDashed ? "style=dashed" : "style=dotted");
        if (edge.isVisible)
            dot += dotStatement(nameAt(shape.edges[at].from) + " -> " + nameAt(shape.edges[at].to),
                                attributes, edge.mark, edge.isOnCycle);
    }
    return (dot + "}\n").toUtf8();
}

} // namespace gramstep
