#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

/// Small widgets in the window's look. The kinds are those of the style sheet.
namespace gramstep {

/// Its margins and spacing are its own, not the style's.
QBoxLayout* boxLayout(QBoxLayout::Direction direction, QWidget* owner, QMargins margins = {},
                      int spacing = 0);
/// Gives a plain widget the ground of its kind.
void setGround(QWidget* widget, const char* kind);
/// A click does not take the keyboard's focus.
QPushButton* newButton(const char* name, const char* kind = "");
/// Follows the action's text, tip and state.
QPushButton* buttonFor(QAction* action, const char* kind = "");
QLabel* newLabel(const char* kind = "");
/// So that a menu or a button shows an `&` of a user's text.
QString withoutMnemonic(QString text);

/// So that a tip shows a user's text letter for letter.
QString plainTip(const QString& text);

} // namespace gramstep
