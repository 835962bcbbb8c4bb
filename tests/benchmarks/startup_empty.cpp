#include <QApplication>
#include <QMainWindow>

#include <cstdlib>

namespace {

class EmptyWindow : public QMainWindow {
protected:
    void paintEvent(QPaintEvent* /*event*/) override { std::_Exit(EXIT_SUCCESS); }
};

} // namespace

// The yardstick for startup_gramstep.cpp: it ends when an empty Qt window is painted.
int main(int argc, char** argv) {
    const QApplication application{argc, argv};
    EmptyWindow window;
    window.resize(1280, 720);
    window.show();
    return QApplication::exec();
}
