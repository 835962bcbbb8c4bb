#include "ui/lesson/model/ui_language.h"
#include "ui/window/common/application.h"

#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gtest/gtest.h>

// Tests need no display, and never touch the user's own settings or recovered text.
int main(int argc, char** argv) {
    // Where a death test starts the program anew, the child shares its parent's home.
    std::optional<QTemporaryDir> ownHome;
    if (qEnvironmentVariableIsEmpty("GRAMSTEP_TEST_HOME"))
        qputenv("GRAMSTEP_TEST_HOME", ownHome.emplace().path().toLocal8Bit());
    const QString home = qEnvironmentVariable("GRAMSTEP_TEST_HOME");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    ::testing::InitGoogleTest(&argc, argv);
    const gramstep::Application application{argc, argv};
    // Windows heeds none of those variables.
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
    QCoreApplication::setOrganizationName(QDir{home}.dirName());
    gramstep::setLanguage("en");
    const int status = RUN_ALL_TESTS();
    if (ownHome)
        QDir{QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)}.removeRecursively();
    return status;
}
