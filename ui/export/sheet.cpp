#include "ui/export/sheet.h"

#include "ui/export/handout.h"
#include "ui/export/page_breaks.h"
#include "ui/export/printed_figures.h"
#include "ui/render/figures/figure_drawing.h"
#include "ui/render/frame_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr Detail sheetDetail{.rows = 150, .alternatives = 60, .use = Detail::Use::Sheet};
// At 0.6 points to the unit, the prose has 9.6 points and nothing but an index has less than 9.
constexpr qreal sheetFontSize = 16;
constexpr qreal smallestSheetType = 15;
constexpr qreal sheetColumnGap = 32;
constexpr qreal sheetRowGap = 18;
/// A taller part is not set in a column, where no page break could divide it.
constexpr qreal tallestColumn = 520;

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

Drawing drawPart(const Frame& part, const FigureSpace& space) {
    if (isHeading(part))
        return drawHeadline(part.title, 1.2 * sheetFontSize, space.width, {Role::Line, 1.5});
    const TextStyle prose{.size = sheetFontSize, .leading = 1.35};
    Drawing drawing = drawHeadline(part.title, sheetFontSize, space.width, {Role::Border});
    for (const Text& paragraph : part.paragraphs)
        drawing.append(drawText(paragraph, prose, space.width), 4);
    for (const std::vector<Figure>& row : part.figures)
        drawing.append(drawFigures(row, space), 8);
    drawing.append(drawCaution(part.caution, space), 8);
    return drawing;
}

} // namespace

bool isHeading(const Frame& part) {
    return part.paragraphs.empty() && part.figures.empty();
}

FigureSpace sheetSpace(qreal width, std::size_t columns) {
    return {.width = columns == 1 ? width : (width - sheetColumnGap) / 2,
            .maxHeight = 0.75 * tallestColumn,
            .fontSize = sheetFontSize,
            .isBare = true,
            .isDense = true,
            .smallestType = smallestSheetType};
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

std::vector<SheetRow> inColumns(std::vector<Frame> parts, qreal width) {
    const FigureSpace column = sheetSpace(width, 2);
    // A long row of a grammar may wrap, as long as the part stays short enough.
    const auto fits = [&](const Frame& part) {
        const auto isNarrow = [&](const std::vector<Figure>& row) {
            const bool wraps = row.size() == 1 && std::holds_alternative<GrammarFigure>(row.front());
            return naturalWidth(row, column) <= (wraps ? 3 : 1) * column.width;
        };
        return !isHeading(part) && std::ranges::all_of(part.figures, isNarrow) &&
               drawPart(part, column).height() <= tallestColumn;
    };
    std::vector<SheetRow> rows;
    bool hasFreeColumn = false;
    for (Frame& part : parts) {
        const bool isNarrow = fits(part);
        // Words alone would leave most of a column empty beside a figure.
        const bool joins =
            hasFreeColumn && isNarrow && rows.back().front().figures.empty() == part.figures.empty();
        (joins ? rows.back() : rows.emplace_back()).push_back(std::move(part));
        hasFreeColumn = isNarrow && !joins;
    }
    return rows;
}

Exported<std::vector<Drawing>> drawSheet(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    auto parts = sheetParts(lesson, options);
    if (!parts)
        return parts.error();
    PageFiller filler{room.height()};
    Drawing block = drawHeadline(lesson.title(), 24, room.width(), {Role::Accent, 2});
    for (const SheetRow& row : inColumns(std::move(*parts), room.width())) {
        if (options.stop.stop_requested())
            return ExportError::cancelled();
        const FigureSpace space = sheetSpace(room.width(), row.size());
        Drawing columns;
        for (const Frame& part : row)
            columns.place(drawPart(part, space), {&part == row.data() ? 0 : space.width + sheetColumnGap, 0});
        if (columns.height() <= tallestColumn)
            columns.keepTogether();
        block.append(std::move(columns), sheetRowGap);
        if (!isHeading(row.front()))
            filler.add(std::exchange(block, {}), sheetRowGap);
        if (filler.pages().size() > mostExportedPages)
            return ExportError::tooLong();
    }
    filler.add(std::move(block), sheetRowGap);
    return std::move(filler.pages());
}

} // namespace gramstep
