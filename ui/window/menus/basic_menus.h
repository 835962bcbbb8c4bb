#pragma once

#include "ui/window/document/document_actions.h"
#include "ui/window/menus/menu_builder.h"
#include "ui/window/state/workspace.h"

class QPlainTextEdit;

// The menus of examples, of editing and of the view.

namespace gramstep {

void fillExamplesMenu(const MenuBuilder& menu, Workspace& workspace, DocumentActions& files);
void fillEditMenu(const MenuBuilder& menu, Workspace& workspace, QPlainTextEdit* editor);
void fillViewMenu(const MenuBuilder& menu, Preferences& preferences);

} // namespace gramstep
