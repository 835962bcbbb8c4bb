#include "ui/render/figures/kinds.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>

namespace gramstep {
namespace {

// In sizes of the type.
constexpr qreal arrowColumn = 1.9;
constexpr qreal barColumn = 0.8;
constexpr qreal wrappedLineGap = 0.16;
/// A row taller than this may be cut between its lines, or it might fit no page.
constexpr qreal tallestWholeRow = 24;

/// Few short rules get large type and air, and many get small type.
struct GrammarSetting {
    qreal scale;
    qreal rowGap;
    std::size_t mostRows;
};
constexpr std::array<GrammarSetting, 4> grammarSettings{
    {{1.3, 0.6, 5}, {1.15, 0.36, 9}, {1.0, 0.22, 14}, {0.9, 0.16, 0}}};
constexpr GrammarSetting denseSetting{0.95, 0.06, 0};

qreal itemWidth(const Item& item) {
    return textWidth(item.text, {1}) + 2 * itemPadding;
}

/// In sizes of the type.
struct GrammarMeasures {
    std::vector<qreal> heads;
    qreal widestRow = 0;
    std::size_t rowCount = 0;
};

GrammarMeasures measuresOf(const GrammarFigure& figure) {
    GrammarMeasures measures;
    qreal widestBody = 0;
    for (const GrammarFigure::Panel& panel : figure.panels) {
        measures.rowCount = std::max(measures.rowCount, panel.rows.size());
        for (const GrammarFigure::Row& row : panel.rows) {
            measures.heads.push_back(itemWidth(row.head));
            qreal body = row.alternatives.empty() ? 0.7 * textWidth(row.note, {1}) : -barColumn;
            for (const Item& alternative : row.alternatives)
                body += barColumn + itemWidth(alternative);
            widestBody = std::max(widestBody, body);
        }
    }
    std::ranges::sort(measures.heads);
    measures.widestRow = (measures.heads.empty() ? 0 : measures.heads.back()) + arrowColumn + widestBody;
    return measures;
}

class RowSetter {
public:
    RowSetter(const GrammarMeasures& measures, qreal size, const FigureSpace& space)
        : style_{size}, width_{space.width}, noteSize_{space.typeSize(0.85)} {
        // Heads that would leave the rules little room stand out of the column.
        const bool allFit = measures.widestRow * size <= width_ + 0.01;
        for (const qreal head : measures.heads)
            if (allFit || head * size <= 0.27 * width_)
                headColumn_ = head * size;
        if (!measures.heads.empty() && measures.heads[measures.heads.size() * 2 / 3] * size > headColumn_)
            headColumn_ = 0;
    }

    Drawing draw(const GrammarFigure::Row& row) const {
        if (row.alternatives.empty())
            return drawNote(row);
        const qreal size = style_.size;
        const qreal lineHeight = style_.leading * size;
        const qreal bodyColumn = headColumn_ + arrowColumn * size;
        Drawing drawing = drawItem(row.head, style_, width_ - arrowColumn * size);
        qreal x = std::max(headColumn_, drawing.width());
        qreal y = drawing.height() - lineHeight;
        drawing.place(drawSign(u'→', arrowColumn), {x, y});
        x += arrowColumn * size;
        for (const Item& alternative : row.alternatives) {
            const qreal bar = &alternative == row.alternatives.data() ? 0 : barColumn * size;
            Drawing item = drawAlternative(alternative, width_ - bodyColumn);
            if (x + bar + item.width() > width_ + 0.01 ||
                (item.height() > lineHeight + 0.01 && x > bodyColumn + 0.01)) {
                x = bodyColumn - bar;
                y = drawing.height() + wrappedLineGap * size;
            }
            if (bar > 0)
                drawing.place(drawSign(u'|', barColumn), {x, y});
            const qreal end = item.height() > lineHeight + 0.01 ? width_ : x + bar + item.width();
            drawing.place(std::move(item), {x + bar, y});
            x = end;
        }
        if (drawing.height() <= tallestWholeRow * size)
            drawing.keepTogether();
        return drawing;
    }

private:
    /// Prose among the rules, such as "… 12 more", keeps the size of a note.
    Drawing drawAlternative(const Item& item, qreal width) const {
        const bool isProse = std::ranges::all_of(
            item.text.spans(), [](const Span& span) { return span.kind == Span::Kind::Prose; });
        return drawItem(item, isProse ? noteStyle() : style_, width);
    }

    TextStyle noteStyle() const {
        return {.size = noteSize_, .role = Role::Muted, .leading = style_.leading * style_.size / noteSize_};
    }

    Drawing drawNote(const GrammarFigure::Row& row) const {
        Drawing drawing;
        qreal left = itemPadding * style_.size;
        if (!row.note.isEmpty() && !row.head.text.isEmpty()) {
            drawing = drawItem(row.head, style_, width_ / 2);
            left += std::max(headColumn_, drawing.width());
        }
        drawing.place(drawText(row.note, noteStyle(), width_ - left), {left, 0});
        drawing.keepTogether();
        return drawing;
    }

    Drawing drawSign(QChar sign, qreal column) const {
        return drawText(Text::terminal(sign), {style_.size, Role::Muted, false, Qt::AlignHCenter},
                        column * style_.size);
    }

    TextStyle style_;
    qreal width_;
    qreal noteSize_;
    qreal headColumn_ = 0;
};

std::vector<Drawing> setPanels(const GrammarFigure& figure, const GrammarMeasures& measures,
                               const GrammarSetting& setting, const FigureSpace& space) {
    const qreal size = setting.scale * space.fontSize;
    const RowSetter setter{measures, size, space};
    std::vector<Drawing> panels(figure.panels.size());
    qreal top = 0;
    for (std::size_t row = 0; row < measures.rowCount; ++row) {
        qreal bottom = top + TextStyle{}.leading * size;
        for (std::size_t at = 0; at < panels.size(); ++at) {
            if (row < figure.panels[at].rows.size())
                panels[at].place(setter.draw(figure.panels[at].rows[row]), {0, top});
            bottom = std::max(bottom, panels[at].height());
        }
        for (Drawing& panel : panels)
            panel.size = {space.width, bottom};
        top = bottom + setting.rowGap * size;
    }
    return panels;
}

} // namespace

std::vector<Drawing> drawPanels(const GrammarFigure& figure, const FigureSpace& space) {
    const GrammarMeasures measures = measuresOf(figure);
    if (space.isDense)
        return setPanels(figure, measures, denseSetting, space);
    for (const GrammarSetting& setting : grammarSettings) {
        // Large type is not worth a wrapped row, but the smallest is worse than one.
        const qreal lines = setting.scale > 1 ? 1 : 3;
        if (measures.rowCount > setting.mostRows ||
            measures.widestRow * setting.scale * space.fontSize > lines * space.width + 0.01)
            continue;
        auto panels = setPanels(figure, measures, setting, space);
        if (panels.empty() || panels.front().height() <= space.maxHeight)
            return panels;
    }
    return setPanels(figure, measures, grammarSettings.back(), space);
}

qreal naturalWidth(const GrammarFigure& figure, qreal fontSize) {
    return measuresOf(figure).widestRow * fontSize;
}

} // namespace gramstep
