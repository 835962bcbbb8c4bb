#include "ui/window/views/outline_view.h"

#include "ui/render/output/paint.h"
#include "ui/render/text/text_drawing.h"
#include "ui/window/common/controls.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

/// A tick for a section that lies behind, else a chevron that points at it or into it.
Shape sectionSign(QPointF centre, std::strong_ordering toCurrent) {
    const QPolygonF tick{{QPointF{-4, 0}, QPointF{-1, 3}, QPointF{4, -4}}};
    const QPolygonF down{{QPointF{-3.5, -2}, QPointF{0, 2}, QPointF{3.5, -2}}};
    const QPolygonF right{{QPointF{-2, -3.5}, QPointF{2, 0}, QPointF{-2, 3.5}}};
    const QPolygonF& ahead = std::is_eq(toCurrent) ? down : right;
    QPainterPath path;
    path.addPolygon((std::is_lt(toCurrent) ? tick : ahead).translated(centre));
    return pathShape(path, Role::None, {std::is_lt(toCurrent) ? Role::Added : Role::Muted, 1.4});
}

} // namespace

OutlineView::OutlineView(LessonPlayer& player, const Preferences& preferences)
    : player_{player}, preferences_{preferences} {
    setObjectName("outline");
    setFrameShape(QFrame::NoFrame);
    viewport()->setCursor(Qt::PointingHandCursor);
    connect(&player, &LessonPlayer::indexChanged, this, &OutlineView::followPlayer);
    connect(&player, &LessonPlayer::frameChanged, viewport(), qOverload<>(&QWidget::update));
    preferences.watch(this, [this] {
        setAccessibleName(Tr::tr("Steps"));
        followPlayer();
    });
}

std::size_t OutlineView::stepRows() const {
    const std::size_t count = player_.lesson()->sections()[currentSection()].count;
    return count > 1 ? count : 0;
}

int OutlineView::rowHeight() const {
    return qRound(27 * std::sqrt(preferences_.zoom()));
}

std::optional<OutlineView::Row> OutlineView::rowAt(int y) const {
    const auto& sections = player_.lesson()->sections();
    const int position = verticalScrollBar()->value() + std::max(0, y) / rowHeight();
    auto row = static_cast<std::size_t>(position);
    const std::size_t current = currentSection();
    if (row > current && row <= current + stepRows())
        return Row{current, sections[current].first + row - current - 1, true};
    row -= row > current ? stepRows() : 0;
    return row < sections.size() ? std::optional{Row{row, sections[row].first}} : std::nullopt;
}

Text OutlineView::textOf(const Row& row) const {
    return row.isStep ? player_.lesson()->caption(row.frame) : player_.lesson()->sections()[row.section].name;
}

void OutlineView::followPlayer() {
    const auto& sections = player_.lesson()->sections();
    const int page = std::max(1, viewport()->height() / rowHeight());
    const std::size_t within = stepRows() == 0 ? 0 : player_.index() - sections[currentSection()].first + 1;
    const auto row = static_cast<int>(currentSection() + within);
    const int context = page > 2 ? 1 : 0;
    QScrollBar* const bar = verticalScrollBar();
    bar->setRange(0, std::max(0, static_cast<int>(sections.size() + stepRows()) - page));
    bar->setPageStep(page);
    bar->setValue(std::clamp(bar->value(), row + 1 + context - page, row - context));
    setAccessibleDescription(sections[currentSection()].name.plain());
    viewport()->update();
}

void OutlineView::paintEvent(QPaintEvent* /*event*/) {
    const qreal width = viewport()->width();
    const qreal height = rowHeight();
    Drawing drawing;
    for (int y = 0; y < viewport()->height(); y += rowHeight()) {
        const std::optional<Row> row = rowAt(y);
        if (!row)
            break;
        const bool isHere =
            row->isStep ? row->frame == player_.index() : row->section == currentSection() && stepRows() == 0;
        TextStyle style{.size = 13 * std::sqrt(preferences_.zoom()),
                        .isBold = isHere || (!row->isStep && row->section == currentSection())};
        style.role = row->section > currentSection() ? Role::Muted : Role::Text;
        if (isHere) {
            style.role = Role::Accent;
            drawing.shapes.push_back(boxShape({0.5, y + 1.0, width - 1, height - 2}, 6,
                                              Role::AccentBackground,
                                              {hasFocus() ? Role::Accent : Role::None}));
        }
        if (!row->isStep && !isHere)
            drawing.shapes.push_back(sectionSign({11, y + height / 2}, row->section <=> currentSection()));
        const qreal left = row->isStep ? 36 : 24;
        Drawing label = drawElided(textOf(*row), style, width - left - 4);
        const qreal top = y + (height - label.height()) / 2;
        drawing.place(std::move(label), {left, top});
    }
    QPainter painter{viewport()};
    painter.fillRect(rect(), preferences_.theme().color(Role::Panel));
    paint(painter, drawing, preferences_.theme());
}

void OutlineView::resizeEvent(QResizeEvent* /*event*/) {
    followPlayer();
}

void OutlineView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<Row> row = rowAt(event->pos().y()))
        player_.goTo(row->frame);
}

void OutlineView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down)
        player_.next();
    else if (event->key() == Qt::Key_Up)
        player_.back();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

bool OutlineView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* const help = static_cast<QHelpEvent*>(event);
    if (const std::optional<Row> row = rowAt(help->pos().y()))
        QToolTip::showText(help->globalPos(), plainTip(textOf(*row).plain()), this);
    return true;
}

} // namespace gramstep
