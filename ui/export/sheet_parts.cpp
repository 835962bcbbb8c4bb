#include "ui/export/sheet_parts.h"

#include "ui/export/printed_figures.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr Detail sheetDetail{.rows = 150, .alternatives = 60, .use = Detail::Use::Sheet};

/// The row after a change, with what the change removed in its old place.
GrammarFigure::Row withRemoved(const GrammarFigure::Row& before, const GrammarFigure::Row& after) {
    if (after.alternatives.empty())
        return before;
    if (before.head.text != after.head.text)
        return after;
    GrammarFigure::Row row{after.head};
    auto old = before.alternatives.begin();
    const auto takeRemoved = [&] {
        for (; old != before.alternatives.end() && old->mark == Mark::Removed; ++old)
            row.alternatives.push_back(*old);
    };
    for (const Item& alternative : after.alternatives) {
        takeRemoved();
        row.alternatives.push_back(alternative);
        old += old != before.alternatives.end() && alternative.mark != Mark::Added ? 1 : 0;
    }
    std::copy_if(old, before.alternatives.end(), std::back_inserter(row.alternatives),
                 [](const Item& item) { return item.mark == Mark::Removed; });
    return row;
}

GrammarFigure asOnePanel(const GrammarFigure& figure) {
    const auto& before = figure.panels.front().rows;
    const auto& after = figure.panels.back().rows;
    GrammarFigure::Panel panel;
    for (std::size_t at = 0; at < std::max(before.size(), after.size()); ++at) {
        GrammarFigure::Row row = withRemoved(at < before.size() ? before[at] : GrammarFigure::Row{},
                                             at < after.size() ? after[at] : GrammarFigure::Row{});
        if (!row.alternatives.empty() || !row.note.isEmpty())
            panel.rows.push_back(std::move(row));
    }
    return {{std::move(panel)}};
}

void condense(Frame& part) {
    for (std::vector<Figure>& row : part.figures) {
        for (Figure& figure : row) {
            auto* const grammar = std::get_if<GrammarFigure>(&figure);
            if (grammar != nullptr && grammar->panels.size() > 1)
                *grammar = asOnePanel(*grammar);
            else if (grammar != nullptr && row.size() == 1 && part.figures.size() == 1)
                grammar->panels.front().title = {};
        }
    }
}

} // namespace

bool isHeading(const Frame& part) {
    return part.paragraphs.empty() && part.figures.empty();
}

Exported<std::vector<Frame>> sheetParts(const Lesson& lesson, const ExportOptions& options) {
    std::vector<Frame> parts = lesson.sheet(sheetDetail);
    PrintedFigures figures;
    for (Frame& part : parts) {
        if (options.stop.stop_requested())
            return ExportError::cancelled();
        // A side graph stands once, beside what is given.
        std::optional<GraphFigure> graph = std::exchange(part.graph, {});
        const bool opens = &part == parts.data() || isHeading(*(&part - 1));
        figures.dropRepeats(part);
        condense(part);
        if (graph && opens && !part.figures.empty())
            part.figures.front().emplace_back(std::move(*graph));
        if (part.title == lesson.title())
            part.title = {};
    }
    return parts;
}

} // namespace gramstep
