#include "ui/lesson/parts/folding.h"

#include "core/io/tr.h"

#include <set>

namespace gramstep {

void showFolded(std::size_t count, const std::vector<std::size_t>& important, std::size_t most,
                const std::function<void(std::size_t)>& show,
                const std::function<void(std::size_t)>& foldAway) {
    if (count <= most) {
        for (std::size_t at = 0; at < count; ++at)
            show(at);
        return;
    }
    std::set<std::size_t> shown;
    for (std::size_t at = 0; at < important.size() && shown.size() < most; ++at)
        shown.insert(important[at]);
    // Context is worth less than the room that it takes, so it only fills half.
    for (const std::size_t at : std::vector(shown.begin(), shown.end()))
        for (const std::size_t neighbour : {at - 1, at + 1})
            if (neighbour < count && shown.size() < most / 2)
                shown.insert(neighbour);
    for (std::size_t at = 0; important.empty() && at < most; ++at)
        shown.insert(at);

    std::size_t next = 0;
    const auto skipTo = [&](std::size_t end) {
        // One thing takes no more room than the note that it is left out.
        if (end == next + 1)
            show(next);
        else if (end > next)
            foldAway(end - next);
    };
    for (const std::size_t at : shown) {
        skipTo(at);
        show(at);
        next = at + 1;
    }
    skipTo(count);
}

Item foldedItems(std::size_t count) {
    return {sentence(Tr::tr("… %1 more"), count), Mark::Faded};
}

GrammarFigure::Row foldedRows(std::size_t count) {
    return {.note = Tr::tr("… %n more variable(s)", nullptr, pluralCount(count))};
}

} // namespace gramstep
