#include "ui/window/main_window.h"

#include "ui/render/graph/graph_layout.h"
#include "ui/window/common/controls.h"
#include "ui/window/common/style.h"
#include "ui/window/menus/menus.h"
#include "ui/window/route/route_bar.h"
#include "ui/window/views/centre_panel.h"
#include "ui/window/views/facts_strip.h"
#include "ui/window/views/outline_view.h"
#include "ui/window/views/player_bar.h"
#include "ui/window/views/side_panel.h"
#include "ui/window/views/topic_chooser.h"
#include "ui/window/views/word_list.h"

#include <QCloseEvent>
#include <QComboBox>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QTabWidget>
#include <QTextBlock>
#include <QThreadPool>
#include <QToolTip>

namespace gramstep {
namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

/// Whether the widget that has the focus needs a key that would otherwise step the lesson.
bool keepsKey(const QWidget* focus, int key) {
    if (qobject_cast<const QPlainTextEdit*>(focus) != nullptr)
        return key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (qobject_cast<const QTabBar*>(focus) != nullptr)
        return key == Qt::Key_Left || key == Qt::Key_Right;
    return key == Qt::Key_Space && (qobject_cast<const QAbstractButton*>(focus) != nullptr ||
                                    qobject_cast<const QComboBox*>(focus) != nullptr);
}

QSplitter* splitter(Qt::Orientation orientation, std::pair<QWidget*, QWidget*> parts, int percentForFirst) {
    auto* const splitter = new QSplitter{orientation};
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(parts.first);
    splitter->addWidget(parts.second);
    // Sizes that no screen has are shared out in proportion.
    splitter->setSizes({percentForFirst * 100, (100 - percentForFirst) * 100});
    return splitter;
}

/// Gives the upper part of a splitter at least the height that it wants, whenever that changes. So errors and
/// unfolded remarks take their room from the lists below, and give it back.
class RoomKeeper : public QObject {
public:
    explicit RoomKeeper(QSplitter& panel) : QObject{&panel}, panel_{panel} {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::LayoutRequest || !panel_.isVisible())
            return false;
        const int wanted = panel_.widget(0)->sizeHint().height();
        if (std::exchange(wanted_, wanted) != wanted) {
            const int height = std::max(wanted, panel_.height() / 2);
            panel_.setSizes({height, std::max(1, panel_.height() - height)});
        }
        return false;
    }

private:
    QSplitter& panel_;
    int wanted_ = 0;
};

/// The editor is small, and a document's directives could fill it.
void scrollToRules(QPlainTextEdit& editor, const Reading& reading) {
    if (!reading.grammar || reading.pushdown || reading.productionRanges.empty())
        return;
    const QTextBlock line =
        editor.document()->findBlock(static_cast<int>(reading.productionRanges.front().offset));
    editor.setTextCursor(QTextCursor{line});
    editor.verticalScrollBar()->setValue(line.firstLineNumber());
}

QPushButton* buttonForMenu(const char* name, QMenu* menu) {
    QPushButton* const button = newButton(name, "menu");
    button->setMenu(menu);
    const auto follow = [button, menu] { button->setText(menu->menuAction()->iconText()); };
    follow();
    QObject::connect(menu->menuAction(), &QAction::changed, button, follow);
    return button;
}

} // namespace

MainWindow::MainWindow(const QString& language)
    : workspace_{language}, files_{new DocumentActions{workspace_.document, this}},
      editor_{new GrammarEditor{workspace_.document}},
      facts_{new FactsStrip{workspace_.controller, *editor_, workspace_.preferences}},
      centre_{new CentrePanel{workspace_.player, workspace_.controller, workspace_.preferences}},
      side_{new SidePanel{workspace_.player, workspace_.controller, workspace_.preferences}} {
    // A graph's layout or the facts must not wait behind a long lesson.
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(6, QThread::idealThreadCount()));
    auto& [preferences, document, controller, player] = workspace_;
    connect(&preferences, &Preferences::wordingChanged, &controller, &LessonController::reword);
    connect(&controller, &LessonController::lessonReady, this, &MainWindow::showLesson);
    connect(&document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(
        &document, &Document::replaced, this,
        [this] { scrollToRules(*editor_->textEdit(), workspace_.document.reading()); }, Qt::QueuedConnection);
    connect(files_, &DocumentActions::notified, this, &MainWindow::notify);
    connect(files_, &DocumentActions::automatonOpened, this,
            [this](const QString& path, const QByteArray& file) {
                workspace_.controller.openAutomaton(QFileInfo{path}.completeBaseName(), file);
            });

    // Nested, so that the editor keeps its width when the side panel comes and goes.
    QSplitter* const columns =
        splitter(Qt::Horizontal, {makeGrammarPanel(), splitter(Qt::Horizontal, {centre_, side_}, 67)}, 22);
    const PlayerActions playerActions{player, preferences, this};
    auto* const page = new QWidget;
    newColumn(page, {makeMenus(playerActions),
                     {columns, 1},
                     new PlayerBar{player, controller, playerActions, preferences}});
    // A click outside the fields hands the keys to the lesson.
    page->setFocusPolicy(Qt::ClickFocus);
    page->installEventFilter(this);
    setCentralWidget(page);
    // Not earlier: making the menus loads plugins too, and the loader takes them in turns.
    preparing_.start(
        [](const std::stop_token&) {
            prepareLayouts();
            return true;
        },
        [](bool) {});
    applyStyleSheet(preferences.theme());
    centre_->view()->setFocus();
    setAcceptDrops(true);
    setWindowIcon(QIcon{":/window/gramstep.png"});
    if (!restoreGeometry(QSettings{}.value("window/geometry").toByteArray()))
        resize(QSize{1280, 720}.boundedTo(screen()->availableSize().expandedTo(minimumSizeHint())));
    preferences.watch(this, [this] {
        editor_->setLook(workspace_.preferences.theme(), workspace_.preferences.zoom());
        showTitle();
    });
}

// The widgets refer to the workspace, so they must go before it does.
MainWindow::~MainWindow() {
    while (QObject* const child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly))
        delete child;
}

QWidget* MainWindow::makeGrammarPanel() {
    auto& [preferences, document, controller, player] = workspace_;
    QLabel* const heading = newLabel("heading");
    auto* const top = new QWidget;
    setGround(top, "panel");
    editor_->setObjectName("grammarEditor");
    QLabel* const veil = newLabel();
    veil->setObjectName("hiddenGrammar");
    veil->setWordWrap(true);
    veil->setAlignment(Qt::AlignTop);
    veil->hide();
    newColumn(top, {heading, {editor_, 1}, facts_, {veil, 1}}, 7, {14, 14, 12, 8});
    connect(&controller, &LessonController::grammarChanged, veil, [this, veil] {
        const bool isHidden = workspace_.controller.hidesGrammar();
        // In this order, since both at once would make the window grow.
        veil->hide();
        editor_->setVisible(!isHidden);
        veil->setVisible(isHidden);
        editor_->setEnabled(!isHidden);
    });

    auto* const tabs = new QTabWidget;
    tabs->setObjectName("lists");
    tabs->tabBar()->setDrawBase(false);
    tabs->addTab(new OutlineView{player, preferences}, QString{});
    tabs->addTab(new WordList{controller, preferences}, QString{});
    auto* const bottom = new QWidget;
    setGround(bottom, "panel");
    bottom->setMinimumHeight(80);
    newColumn(bottom, {tabs}, 0, {12, 6, 8, 6});

    QSplitter* const panel = splitter(Qt::Vertical, {top, bottom}, 51);
    top->installEventFilter(new RoomKeeper{*panel});
    panel->setMinimumWidth(240);
    const auto nameText = [this, heading] {
        heading->setText(
            (workspace_.controller.pushdown() ? Tr::tr("Automaton") : Tr::tr("Grammar")).toUpper());
    };
    connect(&controller, &LessonController::grammarChanged, heading, nameText);
    preferences.watch(this, [nameText, veil, tabs] {
        nameText();
        veil->setText(Tr::tr("The grammar of this task is hidden, since you are to write it. Under “Test "
                             "words” you can ask whether a word is in the language."));
        tabs->setTabText(0, Tr::tr("Steps").toUpper());
        tabs->setTabText(1, Tr::tr("Test words").toUpper());
    });
    return panel;
}

QWidget* MainWindow::makeMenus(const PlayerActions& playerActions) {
    Preferences& preferences = workspace_.preferences;
    const auto addMenu = [&](const Wording& title) {
        return MenuBuilder{menuBar()->addMenu(QString{}), preferences, title};
    };
    const MenuBuilder file = addMenu(Tr::later("&File"));
    const auto [open, examples] = fillFileMenu(file, workspace_, *files_);
    const MenuBuilder edit = addMenu(Tr::later("&Edit"));
    fillEditMenu(edit, workspace_, editor_->textEdit());
    const MenuBuilder view = addMenu(Tr::later("&View"));
    const SharingActions sharing =
        addSharingActions({file, edit, view}, workspace_, *centre_->view(), *side_->graphView());
    present_ = sharing.present;
    fillViewMenu(view, preferences);
    file.menu()->addSeparator();
    file.add("quit", Tr::later("Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });

    const MenuBuilder steps = addMenu(Tr::later("&Steps"));
    steps.menu()->addActions(playerActions.all());
    steps.add("focusStep", Tr::later("Go to the step"), Qt::Key_F6, [this] { centre_->view()->setFocus(); });
    steps.menu()->addSeparator();
    centre_->addFooter(new RouteBar{workspace_, steps});
    const MenuBuilder practise = addMenu(Tr::later("&Practise"));
    fillPracticeMenu(practise, workspace_, *centre_, *facts_, *files_);
    centre_->addButton(buttonFor(fillHelpMenu(addMenu(Tr::later("&Help")), workspace_, *this), "chip"));

    auto* const bar = new QWidget;
    bar->setObjectName("topBar");
    setGround(bar, "panel");
    auto* const chooser = new TopicChooser{workspace_.controller, preferences};
    chooser->setContentsMargins(16, 0, 16, 0);
    newRow(bar,
           {buttonFor(open), buttonForMenu("examples", examples), emptyRoom(1), chooser, emptyRoom(2),
            buttonForMenu("practise", practise.menu()), buttonFor(sharing.present),
            buttonFor(sharing.exportLesson, "primary")},
           6, {14, 4, 14, 9});
    return bar;
}

void MainWindow::begin(const Opening& opening) {
    // Text that a crash left behind comes first, and opening the file then asks what to do with it.
    const bool hasRecovered = !opening.file.isEmpty() && workspace_.document.recover();
    const bool hasDocument =
        opening.file.isEmpty() ? files_->restoreSession() : files_->openFile(opening.file) || hasRecovered;
    if (!hasDocument)
        workspace_.controller.openExample(firstExample());
    // Asking for another topic is how the author of a task gets at its grammar again.
    if (!opening.topic.isEmpty() && opening.topic != workspace_.controller.topic().id)
        workspace_.controller.revealGrammar();
    workspace_.controller.accept({.topic = opening.topic, .method = opening.method, .word = opening.word});
    opening_ = opening;
    // The lesson is made while the window is being shown.
    workspace_.controller.rebuild();
}

void MainWindow::showLesson(bool isSameSubject) {
    LessonPlayer& player = workspace_.player;
    const LessonPointer& lesson = workspace_.controller.lesson();
    std::size_t index = isSameSubject ? player.index() : 0;
    if (index > 0 && index == player.lastIndex())
        index = lesson->frameCount() - 1;
    const std::optional<Opening> opening = std::exchange(opening_, {});
    player.setLesson(lesson, opening ? opening->step.value_or(0) : index);
    if (opening && opening->presents)
        QTimer::singleShot(0, present_, &QAction::trigger); // The window may not be shown yet.
}

void MainWindow::showTitle() {
    // Qt takes "[*]" for the sign of unsaved changes, and a doubled one for text.
    setWindowTitle(workspace_.document.displayName().replace("[*]", "[*][*]") + "[*] – Gramstep");
    setWindowModified(workspace_.document.isModified());
}

void MainWindow::notify(const QString& message) {
    constexpr int milliseconds = 4000;
    // A window that is still appearing would close the tip at once.
    QTimer::singleShot(isActiveWindow() ? 0 : 700, this, [this, message] {
        QToolTip::showText(editor_->mapToGlobal(QPoint{editor_->width(), 0}), plainTip(message), this, {},
                           milliseconds);
    });
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        keepsKey(focusWidget(), static_cast<QKeyEvent*>(event)->key())) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn)
        centre_->view()->setFocus();
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->confirmDiscard());
    QSettings{}.setValue("window/geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

// Opening may ask a question, and the drag should be over by then.
void MainWindow::dropEvent(QDropEvent* event) {
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { files_->openFile(path); });
    event->acceptProposedAction();
}

} // namespace gramstep
