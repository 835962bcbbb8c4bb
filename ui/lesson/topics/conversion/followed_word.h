#pragma once

#include "core/io/reading.h"
#include "core/parsing/tree_history.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// A word's tree before and after each step of a conversion: the proof that the step keeps the word, made
/// visible. The constructor does all the work; after it any step is quick, from any thread.
class FollowedWord {
public:
    FollowedWord(std::shared_ptr<const Trace> trace, const QString& typed, const Spelling& spelling = {},
                 const std::stop_token& stop = {});

    /// The trees before step `first`, from 1, and after step `last`, or a line that says why there is none.
    std::vector<Figure> figures(std::size_t first, std::size_t last, const Detail& detail) const;
    /// Only the tree after a step, or the line that says why there is none.
    Figure treeAfter(std::size_t step, const Detail& detail) const;

private:
    Figure figureAfter(std::size_t step, Text title, const std::vector<bool>& changed, Mark mark,
                       const Detail& detail) const;
    Figure whyNoTree(std::size_t step) const;

    std::shared_ptr<const Trace> trace_;
    Notation notation_;
    Text word_;
    bool isEmptyWord_ = false;
    /// Why there is no trail.
    Text fault_;
    std::optional<parsing::TreeHistory> history_;
};

} // namespace gramstep
