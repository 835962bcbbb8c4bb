#pragma once

#include "ui/window/document/document_actions.h"
#include "ui/window/menus/menu_builder.h"
#include "ui/window/state/workspace.h"
#include "ui/window/views/centre_panel.h"

namespace gramstep {

void fillPracticeMenu(const MenuBuilder& menu, Workspace& workspace, CentrePanel& centre, QWidget& facts,
                      DocumentActions& files);

} // namespace gramstep
