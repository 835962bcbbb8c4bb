#include "ui/window/views/stage_slider.h"

#include "ui/render/paint.h"
#include "ui/render/text_drawing.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

constexpr qreal sliderInset = 10;
constexpr qreal trackY = 14;
constexpr qreal chapterGap = 4;
constexpr TextStyle chapterStyle{.size = 11, .role = Role::Muted};

} // namespace

StageSlider::StageSlider(LessonPlayer& player, const Preferences& preferences)
    : player_{player}, preferences_{preferences} {
    setObjectName("slider");
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    const auto follow = [this] {
        const QSignalBlocker blocker{this};
        setMaximum(static_cast<int>(player_.lastIndex()));
        setValue(static_cast<int>(player_.index()));
        update();
    };
    follow();
    connect(&player, &LessonPlayer::indexChanged, this, follow);
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int index) { player_.goTo(static_cast<std::size_t>(index)); });
    preferences.watch(this, [this] {
        setAccessibleName(Tr::tr("Step"));
        update();
    });
}

// Every chapter gets room for its name, if there is enough, and the rest goes by the number of steps.
std::vector<qreal> StageSlider::borders() const {
    const auto& chapters = player_.lesson()->chapters();
    const qreal length = width() - 2 * sliderInset;
    std::vector<qreal> nameWidths;
    qreal names = 0;
    qreal weights = 0;
    for (const Chapter& chapter : chapters) {
        names += nameWidths.emplace_back(std::min(textWidth(chapter.shortName, chapterStyle), 120.0) +
                                         3 * chapterGap);
        weights += std::sqrt(chapter.count);
    }
    const qreal squeeze = std::min(1.0, length / names);
    std::vector<qreal> borders{sliderInset};
    for (std::size_t at = 0; at < chapters.size(); ++at)
        borders.push_back(borders.back() + nameWidths[at] * squeeze +
                          (length - names * squeeze) * std::sqrt(chapters[at].count) / weights);
    return borders;
}

void StageSlider::paintEvent(QPaintEvent* /*event*/) {
    if (player_.lastIndex() == 0)
        return;
    const auto& chapters = player_.lesson()->chapters();
    const std::vector<qreal> edges = borders();
    const std::size_t current = player_.lesson()->chapterOf(player_.index());
    qreal share = (static_cast<qreal>(player_.index() - chapters[current].first) + 0.5) /
                  static_cast<qreal>(chapters[current].count);
    if (player_.index() == 0 || player_.index() == player_.lastIndex())
        share = player_.index() == 0 ? 0 : 1;
    const qreal knob = std::lerp(edges[current], edges[current + 1] - chapterGap, share);
    Drawing drawing;
    for (std::size_t at = 0; at < chapters.size(); ++at) {
        QRectF track{edges[at], trackY - 3, std::max(1.0, edges[at + 1] - edges[at] - chapterGap), 6};
        TextStyle style = chapterStyle;
        style.role = at == current ? Role::Accent : Role::Muted;
        drawing.place(drawElided(chapters[at].shortName, style, track.width()), {track.left(), trackY + 9});
        drawing.shapes.push_back(boxShape(track, 3, Role::Border));
        track.setRight(std::min(track.right(), knob));
        if (at <= current)
            drawing.shapes.push_back(boxShape(track, 3, Role::Accent));
    }
    drawing.shapes.push_back(boxShape({knob - 8, trackY - 8, 16, 16}, 8, Role::Card, {Role::Accent, 3}));
    QPainter painter{this};
    paint(painter, drawing, preferences_.theme());
}

void StageSlider::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void StageSlider::mouseMoveEvent(QMouseEvent* event) {
    const std::vector<qreal> edges = borders();
    const qreal x = std::clamp(event->position().x(), edges.front(), edges.back() - 0.001);
    const auto at = static_cast<std::size_t>(std::ranges::upper_bound(edges, x) - edges.begin()) - 1;
    const Chapter& chapter = player_.lesson()->chapters()[at];
    const qreal share = (x - edges[at]) / (edges[at + 1] - edges[at]);
    player_.goTo(chapter.first + static_cast<std::size_t>(share * static_cast<qreal>(chapter.count)));
}

} // namespace gramstep
