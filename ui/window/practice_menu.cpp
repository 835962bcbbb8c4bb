#include "ui/window/practice_menu.h"

namespace gramstep {

void fillPracticeMenu(const MenuBuilder& menu, Workspace& workspace, CentrePanel& /*centre*/,
                      DocumentActions& /*files*/) {
    menu.add(
        "forms", [] { return Tr::tr("Forms"); }, {},
        [&workspace] { workspace.controller.accept({.topic = "facts"}); });
}

} // namespace gramstep
