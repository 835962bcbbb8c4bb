#include "ui/render/graph/box_columns.h"

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

constexpr qreal widthOfColumns = 960;
constexpr qreal gapOfColumns = 50;
// As heights that a column could grow by instead.
constexpr qreal costOfPassingColumn = 50;
constexpr qreal costOfPointingBack = 400;

} // namespace

std::vector<int> boxColumns(const GraphShape& shape, const std::vector<QSizeF>& sizes) {
    qreal widest = 0;
    for (const QSizeF& size : sizes)
        widest = std::max(widest, size.width());
    // The first box has the first column to itself.
    std::vector<qreal> heights(
        static_cast<std::size_t>(std::max(2.0, widthOfColumns / (widest + gapOfColumns))));
    std::vector<int> columns{0};
    for (std::size_t node = 1; node < sizes.size(); ++node) {
        std::vector<int> taken;
        for (const GraphShape::Edge& edge : shape.edges)
            if (std::max(edge.from, edge.to) == node && edge.from != edge.to)
                taken.push_back(columns[std::min(edge.from, edge.to)]);
        const auto costOf = [&](int column) {
            qreal cost = heights[static_cast<std::size_t>(column)];
            for (const int other : taken)
                cost += costOfPassingColumn * std::abs(column - other);
            return cost + (!taken.empty() && column < taken.front() ? costOfPointingBack : 0);
        };
        std::optional<int> best;
        for (int column = 1; column < std::ssize(heights); ++column)
            if (std::ranges::count(taken, column) == 0 && (!best || costOf(column) < costOf(*best)))
                best = column;
        columns.push_back(best.value_or(static_cast<int>(heights.size())));
        heights.resize(heights.size() + (best ? 0 : 1));
        heights[static_cast<std::size_t>(columns.back())] += sizes[node].height();
    }
    return columns;
}

} // namespace gramstep
