#pragma once

#include "ui/window/document/document_actions.h"
#include "ui/window/menu_builder.h"
#include "ui/window/views/centre_panel.h"
#include "ui/window/workspace.h"

namespace gramstep {

void fillPracticeMenu(const MenuBuilder& menu, Workspace& workspace, CentrePanel& centre,
                      DocumentActions& files);

} // namespace gramstep
