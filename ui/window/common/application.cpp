#include "ui/window/common/application.h"

#include "ui/render/text/fonts.h"
#include "ui/window/common/style.h"

#include <QSettings>
#include <QThreadPool>

#ifdef GRAMSTEP_HAS_FONTCONFIG
#include <fontconfig/fontconfig.h>
#endif

namespace gramstep {
namespace {

/// Qt would do this on the UI thread, when the first widget measures text.
void findInstalledFonts() {
#ifdef GRAMSTEP_HAS_FONTCONFIG
    FcInit();
#endif
}

} // namespace

Application::Application(int& argc, char** argv) : fontSearch_{findInstalledFonts}, qt_{argc, argv} {
    QApplication::setOrganizationName("Gramstep");
    QApplication::setApplicationName("Gramstep");
    QApplication::setDesktopFileName("app.gramstep.Gramstep");
#ifdef Q_OS_WIN
    // A file in the user's profile, as on Linux, and nothing in the registry.
    QSettings::setDefaultFormat(QSettings::IniFormat);
#endif
    fontSearch_.join();
    loadBundledFonts();
    applyBaseStyle();
}

Application::~Application() {
    QThreadPool::globalInstance()->waitForDone();
}

} // namespace gramstep
