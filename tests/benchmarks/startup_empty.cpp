#include <QApplication>
#include <QMainWindow>
#include <QWindow>

#include <cstdlib>

// The yardstick for startup_gramstep.cpp. It ends at the same point: when the window has been painted.
int main(int argc, char** argv) {
    const QApplication application{argc, argv};
    QMainWindow window;
    window.resize(1280, 720);
    window.show();
    while (!window.windowHandle()->isExposed())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::sendPostedEvents();
    std::_Exit(EXIT_SUCCESS);
}
