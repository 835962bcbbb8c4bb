#pragma once

#include "core/parsing/parse_tree.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/notation.h"

#include <functional>

namespace gramstep {

/// How to draw a tree. Each function takes a node, and may be left out.
struct TreeLook {
    Text title;
    std::function<Mark(std::size_t)> mark;
    /// Whether the node's children, or its ε, are drawn yet. They keep their places either way.
    std::function<bool(std::size_t)> isGrown;
    /// Of a large tree, the part around this node is shown.
    std::size_t focus = 0;
    /// The tree grows from its leaves: a node is drawn once it is grown itself.
    bool growsUpwards = false;
};

TreeFigure treeFigure(const parsing::ParseTree& tree, const Notation& notation, const TreeLook& look,
                      const Detail& detail);

/// Gives the flagged nodes a mark, and focuses on the first of them. The flags must outlive the look.
TreeLook lookOfFlagged(Text title, const std::vector<bool>& flags, Mark mark);

} // namespace gramstep
