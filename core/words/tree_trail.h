#pragma once

#include "core/transform/trace.h"
#include "core/words/carried_tree.h"

namespace gramstep {

/// The trees of one word through all steps of a conversion. Only the steps that change the tree cost
/// anything.
class TreeTrail {
public:
    /// `tree` is a tree of the trace's input.
    TreeTrail(const Trace& trace, ParseTree tree, Budget& budget);

    /// Null once the word was dropped or the budget ran out.
    const ParseTree* treeAfter(std::size_t step) const;
    /// Null when the step leaves the tree as it is, or leaves none.
    const CarriedTree* changeAt(std::size_t step) const;

private:
    struct Change {
        std::size_t step;
        CarriedTree carried;
    };

    ParseTree first_;
    std::vector<Change> changes_;
    /// The first step that has no tree.
    std::size_t end_ = 1;
};

} // namespace gramstep
