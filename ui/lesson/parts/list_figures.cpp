#include "ui/lesson/parts/list_figures.h"

#include "ui/lesson/parts/folding.h"

namespace gramstep {

LinesFigure pseudocodeFigure(const QStringList& lines, std::optional<std::size_t> current) {
    LinesFigure figure{.title = Tr::tr("Algorithm")};
    for (const QString& line : lines) {
        const QString words = line.trimmed();
        const Mark mark = figure.lines.size() == current ? Mark::Current : Mark::None;
        figure.lines.push_back({{sentence(words), mark}, static_cast<int>((line.indexOf(words) + 1) / 2)});
    }
    return figure;
}

void fillFoldedTable(TableFigure& table, std::size_t count, const std::vector<std::size_t>& important,
                     const Detail& detail, const std::function<TableFigure::Row(std::size_t)>& rowAt) {
    showFolded(
        count, important, detail.rows, [&](std::size_t at) { table.rows.push_back(rowAt(at)); },
        [&](std::size_t length) {
            table.rows.emplace_back(table.header.size()).front() = foldedItems(length);
        });
}

} // namespace gramstep
