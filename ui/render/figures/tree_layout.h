#pragma once

#include <cstddef>
#include <vector>

namespace gramstep {

/// The centre of each node, such that parents stand midway over their children and subtrees lie as close as
/// `gap` allows (Reingold and Tilford, 1981). The leftmost edge is at 0. Linear in the number of nodes.
///
/// Node 0 is the root. Every other node comes after its parent and after its left siblings.
std::vector<double> tidyTree(const std::vector<std::size_t>& parents, const std::vector<double>& widths,
                             double gap);

} // namespace gramstep
