#include "ui/lesson/parts/tree_figure.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Past these a tree is too small to read on any page, however much detail is asked for.
constexpr std::size_t mostTreeLevels = 24;
constexpr std::size_t mostChildrenShown = 24;

/// The part of a tree that is drawn: `top`, and the children of the open nodes.
struct TreeWindow {
    std::size_t top = 0;
    std::vector<bool> isOpen;
};

/// Opens nodes breadth first, up and down from the focus, while the leaves and the levels fit.
TreeWindow windowAround(const parsing::ParseTree& tree, std::size_t focus, const Detail& detail) {
    const std::size_t mostLevels = std::min(detail.rows, mostTreeLevels);
    const std::size_t mostLeaves = mostLevels * 3 / 2;
    // Small type is worth it only for a whole tree.
    const std::size_t levels = tree.heights().front() < mostLevels ? mostLevels : mostLevels * 2 / 3;
    TreeWindow window{focus, std::vector<bool>(tree.size())};
    std::size_t leaves = 1;
    std::ptrdiff_t highest = 0;
    std::ptrdiff_t lowest = 0;
    std::vector<std::pair<std::size_t, std::ptrdiff_t>> queue{{focus, 0}};
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const auto [node, level] = queue[next];
        const std::vector<std::size_t> children = tree.children(node);
        const std::size_t moreLeaves = std::clamp<std::size_t>(children.size(), 1, mostChildrenShown) - 1;
        const bool fits = leaves + moreLeaves <= mostLeaves &&
                          std::cmp_less_equal(std::max(lowest, level + 1) - std::min(highest, level), levels);
        if (!fits && node != focus)
            continue;
        window.isOpen[node] = true;
        leaves += moreLeaves;
        highest = std::min(highest, level);
        lowest = std::max(lowest, level + 1);
        window.top = std::min(window.top, node);
        if (node == window.top && node != 0)
            queue.emplace_back(tree[node].parent, level - 1);
        for (const std::size_t child :
             std::span{children}.first(std::min(children.size(), mostChildrenShown))) {
            if (!window.isOpen[child] && tree[child].symbol.isVariable())
                queue.emplace_back(child, level + 1);
        }
    }
    return window;
}

} // namespace

TreeFigure treeFigure(const parsing::ParseTree& tree, const Notation& notation, const TreeLook& look,
                      const Detail& detail) {
    const TreeWindow window = windowAround(tree, look.focus, detail);
    const Item omission{Text::ellipsis(), Mark::Faded};
    TreeFigure figure{.title = look.title};
    bool isPartial = window.top != 0;
    if (isPartial)
        figure.nodes.push_back({omission});

    struct Visit {
        /// Nothing for the children of a node that has too many.
        std::optional<std::size_t> node;
        std::size_t parent = 0;
        bool isVisible = true;
    };
    for (std::vector<Visit> waiting{{window.top}}; !waiting.empty();) {
        const auto [node, parent, isVisible] = waiting.back();
        waiting.pop_back();
        if (!node) {
            figure.nodes.push_back({omission, parent, isVisible});
            isPartial = true;
            continue;
        }
        const std::size_t place = figure.nodes.size();
        const Mark mark = look.mark ? look.mark(*node) : Mark::None;
        const bool isGrown = !look.isGrown || look.isGrown(*node);
        figure.nodes.push_back(
            {{notation.symbol(tree[*node].symbol), mark}, parent, look.growsUpwards ? isGrown : isVisible});
        if (tree[*node].symbol.isTerminal())
            continue;
        const std::vector<std::size_t> children = tree.children(*node);
        const std::size_t shown = window.isOpen[*node] ? std::min(children.size(), mostChildrenShown) : 0;
        if (children.empty())
            figure.nodes.push_back({{Text::emptyWord(), mark}, place, isGrown});
        if (shown < children.size())
            waiting.push_back({std::nullopt, place, isGrown});
        for (std::size_t i = shown; i-- > 0;)
            waiting.push_back({children[i], place, isGrown});
    }
    if (isPartial)
        figure.caption = sentence(Tr::tr("Part of a tree of %1 nodes."), tree.size());
    return figure;
}

TreeLook lookOfFlagged(Text title, const std::vector<bool>& flags, Mark mark) {
    const auto first = std::ranges::find(flags, true);
    return {.title = std::move(title),
            .mark = [&flags, mark](std::size_t node) { return flags[node] ? mark : Mark::None; },
            .focus = first == flags.end() ? 0 : static_cast<std::size_t>(first - flags.begin())};
}

} // namespace gramstep
