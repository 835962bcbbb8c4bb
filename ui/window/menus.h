#pragma once

#include "ui/window/document/document_actions.h"
#include "ui/window/menu_builder.h"
#include "ui/window/workspace.h"

class QPlainTextEdit;

/// Each function fills one menu of the window.
namespace gramstep {

void fillExamplesMenu(const MenuBuilder& menu, Workspace& workspace, DocumentActions& files);
void fillEditMenu(const MenuBuilder& menu, Workspace& workspace, QPlainTextEdit* editor);
void fillViewMenu(const MenuBuilder& menu, Preferences& preferences);

} // namespace gramstep
