#include "ui/render/figures/tree_layout.h"

#include <algorithm>

namespace gramstep {
namespace {

/// The left and right edge of each level of a forest, the deepest first, before a common shift.
struct Contour {
    struct Level {
        double left;
        double right;
    };

    std::vector<Level> levels;
    double shift = 0;

    Level& fromTop(std::size_t depth) { return levels[levels.size() - 1 - depth]; }
};

/// Sets `next` at the right of `forest`, and returns how far it had to move. Costs the smaller height.
double joinContours(Contour& forest, Contour next, double gap) {
    const std::size_t shared = std::min(forest.levels.size(), next.levels.size());
    double distance = 0;
    for (std::size_t depth = 0; depth < shared; ++depth) {
        // Cousins keep a little further apart than siblings.
        const double needed = forest.fromTop(depth).right + forest.shift + (depth == 0 ? gap : 1.25 * gap) -
                              next.fromTop(depth).left - next.shift;
        distance = std::max(distance, needed);
    }
    next.shift += distance;
    if (next.levels.size() > forest.levels.size()) {
        for (std::size_t depth = 0; depth < shared; ++depth)
            next.fromTop(depth).left = forest.fromTop(depth).left + forest.shift - next.shift;
        forest = std::move(next);
    } else {
        for (std::size_t depth = 0; depth < shared; ++depth)
            forest.fromTop(depth).right = next.fromTop(depth).right + next.shift - forest.shift;
    }
    return distance;
}

} // namespace

std::vector<double> tidyTree(const std::vector<std::size_t>& parents, const std::vector<double>& widths,
                             double gap) {
    const std::size_t count = parents.size();
    std::vector<std::vector<std::size_t>> children(count);
    for (std::size_t node = 1; node < count; ++node)
        children[parents[node]].push_back(node);

    // First each centre is relative to the parent's.
    std::vector<double> centres(count);
    std::vector<Contour> contours(count);
    for (std::size_t node = count; node-- > 0;) {
        Contour& contour = contours[node];
        for (const std::size_t child : children[node])
            centres[child] = joinContours(contour, std::move(contours[child]), gap);
        const double middle = children[node].empty() ? 0 : centres[children[node].back()] / 2;
        for (const std::size_t child : children[node])
            centres[child] -= middle;
        contour.shift -= middle;
        contour.levels.push_back({-widths[node] / 2 - contour.shift, widths[node] / 2 - contour.shift});
    }

    double left = 0;
    for (std::size_t node = 0; node < count; ++node) {
        centres[node] += node == 0 ? 0 : centres[parents[node]];
        left = std::min(left, centres[node] - widths[node] / 2);
    }
    for (double& centre : centres)
        centre -= left;
    return centres;
}

} // namespace gramstep
