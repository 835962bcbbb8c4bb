#pragma once

#include "ui/window/state/workspace.h"

#include <QMainWindow>

namespace gramstep {

class CentrePanel;
class DocumentActions;
class FactsStrip;
class GrammarEditor;
class SidePanel;
struct PlayerActions;

/// What the command line asks the window to begin with. Each may be empty.
struct Opening {
    QString file;
    QString topic;
    QString method;
    QString word;
    std::optional<std::size_t> step;
    bool presents = false;
};

/// Puts the panels and menus around a Workspace.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(const QString& language = {});
    ~MainWindow() override;

    /// Without a file it brings back unsaved text, else the last document, else shows an example.
    void begin(const Opening& opening);

    Workspace& workspace() { return workspace_; }

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeGrammarPanel();
    /// Returns the bar of buttons that repeats the main entries.
    QWidget* makeMenus(const PlayerActions& playerActions);
    void showLesson(bool isSameSubject);
    void showTitle();
    void notify(const QString& message);

    Workspace workspace_;
    DocumentActions* files_;
    GrammarEditor* editor_;
    FactsStrip* facts_;
    CentrePanel* centre_;
    SidePanel* side_;
    QAction* present_ = nullptr;
    LatestJob preparing_;
    /// What is left to do once the first lesson is there.
    std::optional<Opening> opening_;
};

} // namespace gramstep
