#pragma once

#include "core/io/tr.h"
#include "ui/window/state/preferences.h"

#include <QMenu>

namespace gramstep {

/// Adds entries whose texts follow the language.
class MenuBuilder {
public:
    MenuBuilder(QMenu* menu, const Preferences& preferences, const Wording& title);

    QMenu* menu() const { return menu_; }
    /// `name` is the action's object name.
    QAction* add(const char* name, const Wording& text, const QKeySequence& key,
                 const std::function<void()>& act) const;
    /// An entry that is ticked while `isOn` holds, as found after every change of the preferences.
    QAction* addSetting(const char* name, const Wording& text, const std::function<bool()>& isOn,
                        const std::function<void()>& act) const;
    MenuBuilder addMenu(const Wording& title) const {
        return {menu_->addMenu(QString{}), preferences_, title};
    }

private:
    QMenu* menu_;
    const Preferences& preferences_;
};

} // namespace gramstep
