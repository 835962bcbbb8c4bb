#include "ui/lesson/ui_language.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QThreadPool>

#include <gtest/gtest.h>

// Tests need no display, and never touch the user's own settings or recovered text.
int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    ::testing::InitGoogleTest(&argc, argv);
    const QApplication application{argc, argv};
    QApplication::setOrganizationName(QStringLiteral("Gramstep"));
    QApplication::setApplicationName(QStringLiteral("Gramstep"));
    gramstep::setLanguage("en");
    const int status = RUN_ALL_TESTS();
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
