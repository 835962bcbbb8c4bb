#include "core/grammar/ranges.h"
#include "ui/render/figures/kinds.h"
#include "ui/render/marks.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>
#include <numeric>

namespace gramstep {
namespace {

// In sizes of the type.
constexpr qreal cellPadding = 0.45;
constexpr qreal narrowestBox = 2.6;
constexpr qreal narrowestWrappedColumn = 5.5;
/// A grid is read as a whole, so it gives up a little size before it wraps or outgrows its space.
constexpr qreal smallestGridScale = 0.8;

bool isGrid(const TableFigure& figure) {
    return figure.style == TableFigure::Style::Grid;
}

TextStyle cellStyle(const TableFigure& figure, qreal fontSize) {
    return {.size = (isGrid(figure) ? 1 : 0.95) * fontSize,
            .alignment = isGrid(figure) ? Qt::AlignHCenter : Qt::AlignLeft,
            .leading = 1.45};
}

/// A header of symbols, such as the letters of a word, is as large as the cells.
TextStyle headerStyle(const TableFigure& figure, const Text& header, const FigureSpace& space) {
    TextStyle style = cellStyle(figure, space.fontSize);
    if (std::ranges::any_of(header.spans(),
                            [](const Span& span) { return span.kind == Span::Kind::Prose; })) {
        style.size = space.typeSize(0.82);
        style.role = Role::Muted;
    }
    return style;
}

qreal sumOf(const std::vector<qreal>& lengths) {
    return std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

std::vector<qreal> columnsOf(const TableFigure& figure, const FigureSpace& space) {
    const std::vector<qreal> wishes = naturalColumns(figure, space);
    if (isGrid(figure) && wishes.size() > 1) {
        // Boxes of one width, if there is room for that.
        std::vector<qreal> even = wishes;
        const auto boxes = even.begin() + (figure.hasRowLabels ? 1 : 0);
        const qreal least = figure.isTight ? 0 : 3.6 * space.fontSize;
        std::fill(boxes, even.end(), std::max(*std::max_element(boxes, even.end()), least));
        if (sumOf(even) <= space.width)
            return even;
    }
    std::vector<qreal> columns = fairShares(wishes, space.width / (isGrid(figure) ? smallestGridScale : 1));
    for (std::size_t at = 0; at < columns.size(); ++at)
        columns[at] = std::max(columns[at], std::min(wishes[at], narrowestWrappedColumn * space.fontSize));
    if (const qreal spare = space.width - sumOf(columns); !isGrid(figure) && !columns.empty() && spare > 0) {
        const qreal air = std::min(spare / static_cast<qreal>(columns.size()), 1.5 * space.fontSize);
        for (qreal& column : columns)
            column += air;
        columns.back() += space.width - sumOf(columns);
    }
    return columns;
}

class TableSetter {
public:
    TableSetter(const TableFigure& figure, const FigureSpace& space)
        : figure_{figure}, space_{space}, size_{space.fontSize}, columns_{columnsOf(figure, space)} {}

    Drawing drawHeader() const {
        auto cells = mapped(indices(figure_.header.size()), [&](std::size_t at) {
            return drawText(figure_.header[at], headerStyle(figure_, figure_.header[at], space_),
                            innerWidth(at));
        });
        Drawing row;
        if (!cells.empty())
            placeCells(row, std::move(cells), 0.2 * size_, true);
        // The header stays with the first row.
        row.bands = {{0, row.height() + 1}};
        return row;
    }

    Drawing drawRow(const TableFigure::Row& items) const {
        std::vector<Drawing> cells;
        qreal tallest = 1.45 * size_;
        for (std::size_t at = 0; at < items.size(); ++at) {
            cells.push_back(items[at] ? drawCell(*items[at], at) : Drawing{});
            tallest = std::max(tallest, cells.back().height());
        }
        const qreal margin = (figure_.isTight ? 0.1 : isGrid(figure_) ? 0.38 : 0.3) * size_;
        Drawing row{{sumOf(columns_), tallest + 2 * margin}};
        const bool isBand =
            !isGrid(figure_) && !items.empty() &&
            std::ranges::all_of(items, [](const auto& item) { return item && item->mark == Mark::Current; });
        if (!isGrid(figure_) && (&items != figure_.rows.data() || !figure_.header.empty()))
            row.shapes.push_back(lineShape({0, 0}, {row.width(), 0}, {Role::Border}));
        if (isBand)
            addMarkBox(row, Mark::Current, QRectF{{}, row.size}.adjusted(0, 1.5, 0, -1.5), 0.25 * size_,
                       size_);
        qreal left = 0;
        for (std::size_t at = 0; at < items.size(); left += columns_[at++])
            if (items[at])
                addCellBox(row, *items[at], {left, 0, columns_[at], row.height()}, cells[at].size,
                           isBoxed(at), isBand);
        placeCells(row, std::move(cells), margin, isGrid(figure_));
        if (row.height() < 24 * size_)
            row.keepTogether();
        return row;
    }

private:
    qreal innerWidth(std::size_t column) const { return columns_[column] - 2 * cellPadding * size_; }
    bool isBoxed(std::size_t column) const {
        return isGrid(figure_) && (column > 0 || !figure_.hasRowLabels);
    }

    Drawing drawCell(const Item& item, std::size_t column) const {
        TextStyle style = cellStyle(figure_, size_);
        if (isGrid(figure_) && !isBoxed(column)) {
            style = headerStyle(figure_, item.text, space_);
            if (columns_[column] > narrowestWrappedColumn * size_)
                style.alignment = Qt::AlignLeft;
        }
        return drawMarkedText(item, style, innerWidth(column));
    }

    void addCellBox(Drawing& row, const Item& item, QRectF box, QSizeF text, bool hasBorder,
                    bool isBand) const {
        if (const qreal inset = (figure_.isTight ? 0.06 : 0.1) * size_; isGrid(figure_))
            box.adjust(inset, inset, -inset, -inset);
        else
            box = {box.left() + 0.15 * size_, 0.24 * size_, text.width() + 0.6 * size_,
                   text.height() + 0.12 * size_};
        if (hasBorder && lookOf(item.mark).sign != MarkLook::Sign::Outline)
            row.shapes.push_back(boxShape(box, 0.25 * size_, Role::Panel, {Role::Border}));
        if (!isBand && !box.isEmpty() && (hasBorder || !text.isEmpty()))
            addMarkBox(row, item.mark, box, 0.25 * size_, size_);
        addHotspot(row, item, box, 0.25 * size_);
    }

    void placeCells(Drawing& row, std::vector<Drawing> cells, qreal margin, bool isCentred) const {
        qreal height = row.height();
        for (const Drawing& cell : cells)
            height = std::max(height, cell.height() + 2 * margin);
        qreal left = cellPadding * size_;
        for (std::size_t at = 0; at < cells.size(); left += columns_[at++]) {
            const qreal top = isCentred ? (height - cells[at].height()) / 2 : margin;
            row.place(std::move(cells[at]), {left, top});
        }
        row.size = {sumOf(columns_), height};
    }

    const TableFigure& figure_;
    FigureSpace space_;
    qreal size_;
    std::vector<qreal> columns_;
};

} // namespace

std::vector<qreal> naturalColumns(const TableFigure& figure, const FigureSpace& space) {
    const qreal fontSize = space.fontSize;
    std::vector<qreal> columns;
    const auto widen = [&](std::size_t column, qreal text) {
        columns.resize(std::max(columns.size(), column + 1),
                       isGrid(figure) ? narrowestBox * fontSize : fontSize);
        columns[column] = std::max(columns[column], text + 2 * cellPadding * fontSize);
    };
    for (std::size_t at = 0; at < figure.header.size(); ++at)
        widen(at, textWidth(figure.header[at], headerStyle(figure, figure.header[at], space)));
    for (const TableFigure::Row& row : figure.rows)
        for (std::size_t at = 0; at < row.size(); ++at)
            widen(at, row[at] ? textWidth(row[at]->text, cellStyle(figure, fontSize)) : 0);
    return columns;
}

Drawing drawTable(const TableFigure& figure, const FigureSpace& space) {
    const TableSetter setter{figure, space};
    Drawing table = setter.drawHeader();
    for (const TableFigure::Row& row : figure.rows)
        table.append(setter.drawRow(row));
    const qreal leastScale = std::max(smallestGridScale, space.smallestType / space.fontSize);
    const qreal height = isGrid(figure) ? std::max(space.maxHeight, leastScale * table.height()) : unbounded;
    return shrunk(std::move(table), {space.width, height});
}

} // namespace gramstep
