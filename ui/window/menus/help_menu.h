#pragma once

#include "ui/window/menus/menu_builder.h"
#include "ui/window/state/workspace.h"

namespace gramstep {

/// Returns the action that explains the terms of the current step.
QAction* fillHelpMenu(const MenuBuilder& menu, Workspace& workspace, QWidget& window);

} // namespace gramstep
