#pragma once

#include "ui/lesson/lesson.h"
#include "ui/lesson/notation.h"

#include <functional>

namespace gramstep {

/// Gives the mark and the key of the rule at a position. The text is filled in by the figure.
using RuleStyle = std::function<Item(std::size_t)>;

/// One grammar, a row for each left side. Marked rules stay in view when a large grammar is folded.
GrammarFigure grammarFigure(const PhraseGrammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style = {});
GrammarFigure grammarFigure(const Grammar& grammar, Text title, const Detail& detail,
                            const RuleStyle& style = {});

/// A stretch of a sequence that is either shown or folded away.
struct Stretch {
    std::size_t first = 0;
    std::size_t count = 0;
    bool isFolded = false;
};

/// Cuts `count` things into stretches that show about `most` of them: the important ones, which come most
/// important first, and then their neighbours.
std::vector<Stretch> fold(std::size_t count, const std::vector<std::size_t>& important, std::size_t most);

Item foldedAlternatives(std::size_t count);
GrammarFigure::Row foldedRows(std::size_t count);

} // namespace gramstep
