#include "ui/window/views/player_actions.h"

#include <QPainter>
#include <QWidget>

namespace gramstep {
namespace {

/// A chevron that points right, or left if `direction` is -1, with a bar at its tip if it goes to the end.
QIcon chevronIcon(const QColor& color, int direction, bool hasBar) {
    QPixmap pixmap{64, 64};
    pixmap.fill(Qt::transparent);
    QPainter painter{&pixmap};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(32, 32);
    painter.scale(direction, 1);
    painter.setPen(QPen{color, 7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin});
    const qreal tip = hasBar ? 3 : 10;
    painter.drawPolyline(QPolygonF{{QPointF{tip - 18, -18}, QPointF{tip, 0}, QPointF{tip - 18, 18}}});
    if (hasBar)
        painter.drawLine(16, -18, 16, 18);
    painter.end();
    return pixmap;
}

template <typename Slot>
QAction* newPlayerAction(QWidget* window, const char* name, const QList<QKeySequence>& keys, Slot slot) {
    auto* const action = new QAction{window};
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setIconVisibleInMenu(false);
    window->addAction(action);
    QObject::connect(action, &QAction::triggered, window, slot);
    return action;
}

} // namespace

PlayerActions::PlayerActions(LessonPlayer& player, const Preferences& preferences, QWidget* window)
    : first{newPlayerAction(window, "first", {Qt::Key_Home}, [&player] { player.goTo(0); })},
      back{newPlayerAction(window, "back", {Qt::Key_Left, Qt::Key_PageUp}, [&player] { player.back(); })},
      play{newPlayerAction(window, "play", {Qt::Key_Space},
                           [&player] { player.isPlaying() ? player.pause() : player.play(); })},
      next{newPlayerAction(window, "next", {Qt::Key_Right, Qt::Key_PageDown}, [&player] { player.next(); })},
      last{newPlayerAction(window, "last", {Qt::Key_End}, [&player] { player.goTo(player.lastIndex()); })},
      previousStage{newPlayerAction(window, "previousStage", {Qt::CTRL | Qt::Key_Left},
                                    [&player] { player.previousSection(); })},
      nextStage{newPlayerAction(window, "nextStage", {Qt::CTRL | Qt::Key_Right},
                                [&player] { player.nextSection(); })} {
    const auto namePlay = [actions = *this, &player] {
        actions.play->setText(player.isPlaying() ? Tr::tr("Pause") : Tr::tr("Play"));
    };
    QObject::connect(&player, &LessonPlayer::playingChanged, window, namePlay);
    preferences.watch(window, [actions = *this, &preferences, namePlay] {
        namePlay();
        actions.first->setText(Tr::tr("First step"));
        actions.back->setText(Tr::tr("Previous step"));
        actions.next->setText(Tr::tr("Next step"));
        actions.last->setText(Tr::tr("Last step"));
        actions.previousStage->setText(Tr::tr("Previous stage"));
        actions.nextStage->setText(Tr::tr("Next stage"));
        const QColor ink = preferences.theme().color(Role::Text);
        actions.first->setIcon(chevronIcon(ink, -1, true));
        actions.back->setIcon(chevronIcon(ink, -1, false));
        actions.next->setIcon(chevronIcon(preferences.theme().color(Role::TextOnAccent), 1, false));
        actions.last->setIcon(chevronIcon(ink, 1, true));
    });
}

} // namespace gramstep
