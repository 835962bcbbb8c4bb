#pragma once

#include "ui/window/menus/menu_builder.h"
#include "ui/window/state/workspace.h"

namespace gramstep {

struct SharingMenus {
    const MenuBuilder& file;
    const MenuBuilder& edit;
    const MenuBuilder& view;
};

struct SharingActions {
    QAction* exportLesson;
    QAction* present;
};

/// Adds all that takes a lesson out of the window: exporting, copying and presenting. What applies to a step
/// or to its graph also goes into the context menus of their views.
SharingActions addSharingActions(const SharingMenus& menus, Workspace& workspace, QWidget& stepView,
                                 QWidget& graphView);

} // namespace gramstep
