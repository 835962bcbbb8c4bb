#pragma once

#include "ui/lesson/model/figure.h"

#include <functional>

namespace gramstep {

/// Goes through `count` things in order and shows about `most` of them: the important ones, which are listed
/// most important first, and then their neighbours. `foldAway` gets the length of each stretch between them.
void showFolded(std::size_t count, const std::vector<std::size_t>& important, std::size_t most,
                const std::function<void(std::size_t at)>& show,
                const std::function<void(std::size_t length)>& foldAway);

/// "… 12 more".
Item foldedItems(std::size_t count);
GrammarFigure::Row foldedRows(std::size_t count);

} // namespace gramstep
