#include "ui/window/views/menu_builder.h"

namespace gramstep {

MenuBuilder::MenuBuilder(QMenu* menu, const Preferences& preferences, const Wording& title)
    : menu_{menu}, preferences_{preferences} {
    preferences.watch(menu, [menu, title] { menu->setTitle(title()); });
}

QAction* MenuBuilder::add(const char* name, const Wording& text, const QKeySequence& key,
                          const std::function<void()>& act) const {
    QAction* const action = menu_->addAction(QString{}, key, menu_, act);
    action->setObjectName(name);
    preferences_.watch(action, [action, text] { action->setText(text()); });
    return action;
}

QAction* MenuBuilder::addSetting(const char* name, const Wording& text, const std::function<bool()>& isOn,
                                 const std::function<void()>& act) const {
    QAction* const action = add(name, text, {}, act);
    action->setCheckable(true);
    preferences_.watch(action, [action, isOn] { action->setChecked(isOn()); });
    return action;
}

} // namespace gramstep
