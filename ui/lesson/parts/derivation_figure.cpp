#include "ui/lesson/parts/derivation_figure.h"

#include "ui/lesson/parts/folding.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr std::size_t contextOfMarkedSymbols = 20;

std::size_t placeOfReplaced(const parsing::Derivation& derivation, std::size_t step) {
    const std::vector<std::size_t> nodes = derivation.nodesAfter(step - 1);
    return static_cast<std::size_t>(std::ranges::find(nodes, derivation.replacedAt(step)) - nodes.begin());
}

} // namespace

Text markedForm(const Notation& notation, SymbolSpan form, std::size_t first, std::size_t count, Mark mark) {
    if (form.empty())
        return Text::emptyWord().marked(mark);
    const SymbolSpan before = form.first(first);
    const SymbolSpan after = form.subspan(first + count);
    const Text omission = Text::ellipsis();
    std::vector<Text> pieces;
    if (before.size() > contextOfMarkedSymbols)
        pieces.push_back(omission);
    if (!before.empty())
        pieces.push_back(notation.string(before.last(std::min(before.size(), contextOfMarkedSymbols))));
    if (count > 0)
        pieces.push_back(notation.string(form.subspan(first, count)).marked(mark));
    if (!after.empty())
        pieces.push_back(notation.string(after.first(std::min(after.size(), contextOfMarkedSymbols))));
    if (after.size() > contextOfMarkedSymbols)
        pieces.push_back(omission);
    return joined(pieces, notation.separator());
}

LinesFigure derivationLines(Text title, std::size_t last, std::size_t focus, const Detail& detail,
                            const std::function<Item(std::size_t)>& form) {
    std::vector<std::size_t> important{focus, 0, last};
    for (std::size_t distance = 1; distance <= std::min(detail.rows, last); ++distance) {
        if (distance <= focus)
            important.push_back(focus - distance);
        if (focus + distance <= last)
            important.push_back(focus + distance);
    }
    LinesFigure figure{.title = std::move(title)};
    showFolded(
        last + 1, important, detail.rows,
        [&](std::size_t step) {
            Item item = form(step);
            if (step > 0)
                item.text = Text::math(QStringLiteral("⇒ ")) + item.text;
            figure.lines.push_back({std::move(item), step == 0 ? 1 : 0});
        },
        [&](std::size_t length) {
            figure.lines.push_back(
                {{Tr::tr("… %n more step(s)", nullptr, pluralCount(length)), Mark::Faded}});
        });
    return figure;
}

Text formBeforeReplacement(const Notation& notation, const parsing::Derivation& derivation, std::size_t steps,
                           Mark mark) {
    const Symbols form = derivation.formAfter(steps);
    if (steps == derivation.stepCount())
        return notation.string(form);
    return markedForm(notation, form, placeOfReplaced(derivation, steps + 1), 1, mark);
}

Text formAfterReplacement(const Notation& notation, const parsing::Derivation& derivation, std::size_t steps,
                          Mark mark) {
    const Symbols form = derivation.formAfter(steps);
    if (steps == 0)
        return notation.string(form);
    const std::size_t written = derivation.tree().children(derivation.replacedAt(steps)).size();
    return markedForm(notation, form, placeOfReplaced(derivation, steps), written, mark);
}

Text derivationName(parsing::Side side) {
    return side == parsing::Side::Leftmost ? Tr::tr("Leftmost derivation") : Tr::tr("Rightmost derivation");
}

} // namespace gramstep
