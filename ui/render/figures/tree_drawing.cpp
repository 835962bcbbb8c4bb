#include "ui/render/figures/kinds.h"
#include "ui/render/figures/tree_layout.h"
#include "ui/render/marks.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

// In sizes of the type.
constexpr qreal nodeHeight = 1.4;
constexpr qreal shortestLevel = 2.05;
constexpr qreal longestLevel = 2.7;

Stroke branchStroke(Mark mark, qreal size) {
    if (mark == Mark::None || mark == Mark::Faded)
        return {Role::Line, size / 15};
    // A pattern cannot be told on so short a line, and the node bears the sign.
    return {lookOf(mark).line, size / (mark == Mark::Cause || mark == Mark::Current ? 7.5 : 10)};
}

/// Boxes all through a tinted part would hide the tree, so its inner nodes are bold instead.
Drawing drawTreeNode(Item label, bool isLeaf, qreal size) {
    const bool isInsideTint = !isLeaf && label.mark >= Mark::Tint1;
    const TextStyle style{.size = size,
                          .role = lookOf(label.mark).inkOr(Role::Text),
                          .isBold = isInsideTint,
                          .leading = nodeHeight};
    if (isInsideTint)
        label.mark = Mark::None;
    return drawItem(label, style);
}

/// A wide tree will be scaled down, which leaves it height to spare for steeper branches.
qreal levelHeight(qreal width, std::size_t depth, const FigureSpace& space) {
    const qreal size = space.fontSize;
    const qreal squeeze = std::max(1.0, width / space.width);
    const qreal levels = std::max(1.0, static_cast<qreal>(depth));
    const qreal wish = std::max(longestLevel * size, std::min(0.3 * width / levels, 5 * size));
    return std::clamp((space.maxHeight * squeeze - nodeHeight * size) / levels, shortestLevel * size, wish);
}

} // namespace

Drawing drawTree(const TreeFigure& figure, const FigureSpace& space) {
    const qreal size = space.fontSize;
    const std::size_t count = figure.nodes.size();
    std::vector<std::size_t> parents(count);
    std::vector<std::size_t> depths(count);
    std::vector<bool> isLeaf(count, true);
    for (std::size_t at = 1; at < count; ++at) {
        parents[at] = figure.nodes[at].parent;
        depths[at] = depths[parents[at]] + 1;
        isLeaf[parents[at]] = false;
    }
    std::vector<Drawing> nodes;
    std::vector<double> widths;
    for (std::size_t at = 0; at < count; ++at) {
        nodes.push_back(drawTreeNode(figure.nodes[at].label, isLeaf[at], size));
        widths.push_back(std::max(nodes.back().width(), 1.3 * size));
    }
    const auto widthOf = [&](const std::vector<double>& centres) {
        qreal width = 0;
        for (std::size_t at = 0; at < count; ++at)
            width = std::max(width, centres[at] + widths[at] / 2);
        return width;
    };
    std::vector<double> centres;
    for (const qreal gap : {1.5, 0.7, 0.15}) {
        centres = tidyTree(parents, widths, gap * size);
        if (widthOf(centres) <= space.width)
            break;
    }
    if (count == 0)
        return {};

    const std::size_t depth = std::ranges::max(depths);
    const qreal level = levelHeight(widthOf(centres), depth, space);
    Drawing drawing{{widthOf(centres), static_cast<qreal>(depth) * level + nodeHeight * size}};
    for (std::size_t at = 0; at < count; ++at) {
        if (!figure.nodes[at].isVisible)
            continue;
        const qreal top = static_cast<qreal>(depths[at]) * level;
        const Mark mark = figure.nodes[at].label.mark;
        if (at > 0 && figure.nodes[parents[at]].isVisible) {
            drawing.shapes.push_back(lineShape({centres[parents[at]], top - level + nodeHeight * size},
                                               {centres[at], top}, branchStroke(mark, size)));
            drawing.shapes.back().isNew = mark == Mark::Added;
        }
        const qreal left = centres[at] - nodes[at].width() / 2;
        drawing.place(std::move(nodes[at]), {left, top});
    }
    drawing.keepTogether();
    return drawing;
}

} // namespace gramstep
