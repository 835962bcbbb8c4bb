#include "ui/export/sheet.h"

#include "ui/export/handout.h"
#include "ui/export/page_breaks.h"
#include "ui/render/figures/figure_drawing.h"
#include "ui/render/frame_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

// At 0.6 points to the unit, the prose has 9.6 points and nothing but an index has less than 9.
constexpr qreal sheetFontSize = 16;
constexpr qreal smallestSheetType = 15;
constexpr qreal sheetColumnGap = 32;
constexpr qreal sheetRowGap = 18;
/// A taller part is not set in a column, where no page break could divide it.
constexpr qreal tallestColumn = 520;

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

FigureSpace sheetSpace(qreal width, std::size_t columns) {
    return {.width = columns == 1 ? width : (width - sheetColumnGap) / 2,
            .maxHeight = 0.75 * tallestColumn,
            .fontSize = sheetFontSize,
            .isBare = true,
            .isDense = true,
            .smallestType = smallestSheetType};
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

std::vector<Drawing> drawSheet(const Lesson& lesson, const ExportOptions& options, QSizeF room) {
    PageFiller filler{room.height()};
    Drawing block = drawHeadline(lesson.title(), 24, room.width(), {Role::Accent, 2});
    for (const SheetRow& row : inColumns(sheetParts(lesson, options), room.width())) {
        options.checkCancelled();
        const FigureSpace space = sheetSpace(room.width(), row.size());
        Drawing columns;
        for (const Frame& part : row)
            columns.place(drawPart(part, space), {&part == row.data() ? 0 : space.width + sheetColumnGap, 0});
        if (columns.height() <= tallestColumn)
            columns.keepTogether();
        block.append(std::move(columns), sheetRowGap);
        if (!isHeading(row.front()))
            filler.add(std::exchange(block, {}), sheetRowGap);
    }
    filler.add(std::move(block), sheetRowGap);
    return std::move(filler.pages());
}

} // namespace gramstep
