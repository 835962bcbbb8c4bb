#include "ui/window/common/application.h"

#include <QThreadPool>

#ifdef GRAMSTEP_HAS_FONTCONFIG
#include "ui/window/common/style.h"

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
    fontSearch_.join();
    applyBaseStyle();
}

Application::~Application() {
    QThreadPool::globalInstance()->waitForDone();
}

} // namespace gramstep
