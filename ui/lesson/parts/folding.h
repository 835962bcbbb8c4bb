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

/// The same for a list of items, lines or rows of a grammar: those that `make` gives, with a note for each
/// stretch between them.
template <typename Make>
auto folded(std::size_t count, const std::vector<std::size_t>& important, std::size_t most,
            const Make& make) {
    using Part = decltype(make(count));
    std::vector<Part> parts;
    const auto note = [&](std::size_t length) {
        if constexpr (std::is_same_v<Part, GrammarFigure::Row>)
            parts.push_back(foldedRows(length));
        else
            parts.push_back({foldedItems(length)});
    };
    showFolded(count, important, most, [&](std::size_t at) { parts.push_back(make(at)); }, note);
    return parts;
}

} // namespace gramstep
