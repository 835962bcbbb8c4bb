#pragma once

#include "core/parsing/reparse.h"
#include "core/transform/trace.h"

namespace gramstep::parsing {

/// The trees of one word through all steps of a conversion, stored as the first tree and each change. Only a
/// step that removes a rule of the tree or changes the start variable costs a reparse().
class TreeHistory {
public:
    /// `tree` is a tree of the trace's input.
    TreeHistory(const Trace& trace, ParseTree tree, Budget& budget);

    /// Null once the word was dropped or the budget ran out.
    const ParseTree* treeAfter(std::size_t step) const;
    /// Null when the step leaves the tree as it is, or leaves none.
    const ReparsedTree* changeAt(std::size_t step) const;

private:
    struct Change {
        std::size_t step;
        ReparsedTree reparsed;
    };

    ParseTree first_;
    std::vector<Change> changes_;
    /// The first step that has no tree.
    std::size_t end_ = 1;
};

} // namespace gramstep::parsing
