#pragma once

#include "ui/lesson/model/figure.h"

namespace gramstep::testing {

/// The labels of the nodes that bear a mark, in the order of the figure.
inline std::string labelsMarked(const Figure& tree, Mark mark) {
    std::string labels;
    for (const TreeFigure::Node& node : std::get<TreeFigure>(tree).nodes)
        labels += node.label.mark == mark && node.isVisible ? node.label.text.plain().toStdString() : "";
    return labels;
}

} // namespace gramstep::testing
