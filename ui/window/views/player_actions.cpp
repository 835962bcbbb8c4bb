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

} // namespace

PlayerActions::PlayerActions(LessonPlayer& player, const Preferences& preferences, QWidget* window) {
    const auto add = [&](const char* name, const Wording& text, const QList<QKeySequence>& keys, auto act) {
        QAction* const action = window->addAction(QString{}, window, act);
        action->setObjectName(name);
        action->setShortcuts(keys);
        action->setIconVisibleInMenu(false);
        preferences.watch(action, [action, text] { action->setText(text()); });
        return action;
    };
    const Wording playText = [&player] { return player.isPlaying() ? Tr::tr("Pause") : Tr::tr("Play"); };
    first = add("first", Tr::later("First step"), {Qt::Key_Home}, [&] { player.goTo(0); });
    back = add("back", Tr::later("Previous step"), {Qt::Key_Left, Qt::Key_PageUp}, [&] { player.back(); });
    play =
        add("play", playText, {Qt::Key_Space}, [&] { player.isPlaying() ? player.pause() : player.play(); });
    next = add("next", Tr::later("Next step"), {Qt::Key_Right, Qt::Key_PageDown}, [&] { player.next(); });
    last = add("last", Tr::later("Last step"), {Qt::Key_End}, [&] { player.goTo(player.lastIndex()); });
    previousStage = add("previousStage", Tr::later("Previous stage"), {Qt::CTRL | Qt::Key_Left},
                        [&] { player.previousSection(); });
    nextStage =
        add("nextStage", Tr::later("Next stage"), {Qt::CTRL | Qt::Key_Right}, [&] { player.nextSection(); });

    QObject::connect(&player, &LessonPlayer::playingChanged, play,
                     [action = play, playText] { action->setText(playText()); });
    preferences.watch(window, [actions = *this, &preferences] {
        const QColor ink = preferences.theme().color(Role::Text);
        actions.first->setIcon(chevronIcon(ink, -1, true));
        actions.back->setIcon(chevronIcon(ink, -1, false));
        actions.next->setIcon(chevronIcon(preferences.theme().color(Role::TextOnAccent), 1, false));
        actions.last->setIcon(chevronIcon(ink, 1, true));
    });
}

} // namespace gramstep
