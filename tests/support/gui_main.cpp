#include "ui/lesson/ui_language.h"
#include "ui/window/common/application.h"

#include <QTemporaryDir>

#include <gtest/gtest.h>

// Tests need no display, and never touch the user's own settings or recovered text.
int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    ::testing::InitGoogleTest(&argc, argv);
    const gramstep::Application application{argc, argv};
    gramstep::setLanguage("en");
    return RUN_ALL_TESTS();
}
