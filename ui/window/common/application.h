#pragma once

#include <QApplication>

#include <thread>

namespace gramstep {

/// The QApplication of a process that shows the window.
class Application {
public:
    Application(int& argc, char** argv);
    /// Waits for abandoned jobs: they may still be using fonts, which end with the application.
    ~Application();
    Q_DISABLE_COPY_MOVE(Application)

private:
    /// Runs while Qt connects to the display.
    std::jthread fontSearch_;
    QApplication qt_;
};

} // namespace gramstep
