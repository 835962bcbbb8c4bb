#include "ui/window/sharing_menu.h"

#include "core/io/text_writer.h"
#include "ui/export/dot.h"
#include "ui/export/latex.h"
#include "ui/lesson/automata/automaton_topics.h"
#include "ui/lesson/grammar_figure.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/paint.h"
#include "ui/render/picture.h"
#include "ui/render/svg.h"
#include "ui/window/dialogs/export_dialog.h"
#include "ui/window/dialogs/saving.h"
#include "ui/window/presentation.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QScreen>

namespace gramstep {
namespace {

/// The frame's own graph, else the first among its figures.
std::optional<GraphFigure> graphOf(const Frame& frame) {
    for (const auto& row : frame.figures)
        for (const Figure& figure : row)
            if (const auto* const graph = std::get_if<GraphFigure>(&figure); graph != nullptr && !frame.graph)
                return *graph;
    return frame.graph;
}

QByteArray graphFile(const GraphFigure& graph, const QString& suffix) {
    if (suffix == u"dot")
        return dotOf(graph);
    if (suffix != u"png")
        return svgOf(pictureOf(graph), Theme::light());
    QBuffer buffer;
    imageOf(pictureOf(graph), Theme::light()).save(&buffer, "PNG");
    return buffer.data();
}

QString suggestedName(const Workspace& workspace) {
    const QString name = workspace.document.displayName();
    return workspace.document.sourcePath().isEmpty() ? name : QFileInfo{name}.completeBaseName();
}

void saveGraph(const Workspace& workspace, QWidget* window) {
    const std::optional<GraphFigure> graph = graphOf(workspace.player.frame());
    const QString path =
        askWhereToSave(window, suggestedName(workspace), {"SVG (*.svg)", "PNG (*.png)", "Graphviz (*.dot)"});
    if (graph && !path.isEmpty())
        saveOrComplain(window, path, graphFile(*graph, QFileInfo{path}.suffix().toLower()));
}

void saveAutomaton(const Workspace& workspace, QWidget* window) {
    const LessonController& controller = workspace.controller;
    const bool hasInput = controller.topic().input == Topic::Input::AutomatonFile
                              ? controller.hasAutomaton()
                              : controller.grammar().has_value();
    const auto automaton =
        hasInput ? exportAutomaton(controller.topic().id, controller.request()) : std::nullopt;
    if (!automaton) {
        tellUser(window, Tr::tr("This lesson has no automaton."));
        return;
    }
    const QString path = askWhereToSave(window, suggestedName(workspace),
                                        {"JFLAP (*.jff)", "Graphviz (*.dot)", "SVG (*.svg)"});
    const QString suffix = QFileInfo{path}.suffix().toLower();
    if (path.isEmpty())
        return;
    constexpr std::size_t mostStatesDrawn = 250;
    if (suffix == u"svg" && automaton->figure.shape->nodes.size() > mostStatesDrawn)
        tellUser(window, Tr::tr("This automaton is too large to draw. Save it as .dot or .jff."));
    else if (suffix == u"dot" || suffix == u"svg")
        saveOrComplain(window, path, graphFile(automaton->figure, suffix));
    else if (!automaton->jflap)
        tellUser(window, automaton->jflap.error());
    else if (saveOrComplain(window, path, automaton->jflap->xml) && !automaton->jflap->renamings.empty())
        tellUser(window, renamingText(automaton->jflap->renamings));
}

QList<QAction*> addGrammarActions(const MenuBuilder& edit, Workspace& workspace) {
    // The step's grammar, else the one in the editor.
    const auto withGrammar = [&workspace](auto use) {
        return [&workspace, use] {
            if (const auto grammar = workspace.player.lesson()->grammarAt(workspace.player.index()))
                use(asPhraseGrammar(*grammar));
            else if (workspace.controller.grammar())
                use(*workspace.controller.grammar());
        };
    };
    return {edit.add(
                "copyGrammar", [] { return Tr::tr("Copy this step’s grammar"); },
                Qt::CTRL | Qt::SHIFT | Qt::Key_C, withGrammar([](const PhraseGrammar& grammar) {
                    QApplication::clipboard()->setText(grammarText(grammar));
                })),
            edit.add(
                "copyLatex", [] { return Tr::tr("Copy this step’s grammar as LaTeX"); }, {},
                withGrammar([](const PhraseGrammar& grammar) {
                    QApplication::clipboard()->setText(
                        latexOf(grammarFigure(grammar, {}, {SIZE_MAX, SIZE_MAX})));
                })),
            edit.add(
                "editGrammar", [] { return Tr::tr("Edit this step’s grammar"); }, {},
                withGrammar([&workspace](const PhraseGrammar& grammar) {
                    workspace.controller.accept({.grammarText = grammarText(grammar)});
                }))};
}

} // namespace

SharingActions addSharingActions(const SharingMenus& menus, Workspace& workspace, QWidget& stepView,
                                 QWidget& graphView) {
    const auto window = [&stepView] { return stepView.window(); };
    LessonPlayer& player = workspace.player;
    const auto openExport = [&workspace, window] {
        auto* const dialog = new ExportDialog{workspace.player.lesson(), suggestedName(workspace),
                                              workspace.preferences, window()};
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    };
    QAction* const exportLesson =
        menus.file.add("export", [] { return Tr::tr("Export or print…"); }, {}, openExport);
    exportLesson->setShortcuts({Qt::CTRL | Qt::Key_E, QKeySequence::Print});
    workspace.preferences.watch(exportLesson,
                                [exportLesson] { exportLesson->setIconText(Tr::tr("Export") + u'…'); });
    QAction* const save = menus.file.add(
        "saveGraph", [] { return Tr::tr("Save the graph…"); }, {},
        [&workspace, window] { saveGraph(workspace, window()); });
    QAction* const automaton = menus.file.add(
        "saveAutomaton", [] { return Tr::tr("Save the automaton…"); }, {},
        [&workspace, window] { saveAutomaton(workspace, window()); });

    const QList<QAction*> grammarActions = addGrammarActions(menus.edit, workspace);
    QAction* const copyFigures = menus.edit.add(
        "copyFigures", [] { return Tr::tr("Copy the figures as an image"); }, {},
        [&player, &stepView] {
            const FigureSpace space{.width = static_cast<qreal>(stepView.width())};
            QApplication::clipboard()->setImage(
                imageOf(padded(drawFrameFigures(player.frame(), space, unbounded), 8), Theme::light()));
        });
    QAction* const copyGraph = menus.edit.add(
        "copyGraph", [] { return Tr::tr("Copy the graph as an image"); }, {},
        [&player] {
            if (const auto graph = graphOf(player.frame()))
                QApplication::clipboard()->setImage(imageOf(pictureOf(*graph), Theme::light()));
        });
    QObject::connect(&player, &LessonPlayer::frameChanged, save, [=, &workspace] {
        const Frame& frame = workspace.player.frame();
        save->setEnabled(graphOf(frame).has_value());
        copyGraph->setEnabled(save->isEnabled());
        copyFigures->setEnabled(!frame.figures.empty());
        automaton->setEnabled(workspace.controller.topic().group == Topic::Group::Languages);
    });
    stepView.setContextMenuPolicy(Qt::ActionsContextMenu);
    stepView.addActions(grammarActions);
    stepView.addAction(copyFigures);
    graphView.setContextMenuPolicy(Qt::ActionsContextMenu);
    graphView.addActions({copyGraph, save});

    QAction* const present = menus.view.add(
        "present", [] { return Tr::tr("Present"); }, Qt::Key_F5,
        [&workspace, window] {
            auto* const presentation = new Presentation{workspace.player, workspace.preferences, window()};
            presentation->setGeometry(window()->screen()->geometry());
            presentation->showFullScreen();
            presentation->activateWindow();
        });
    menus.view.menu()->addSeparator();
    return {exportLesson, present};
}

} // namespace gramstep
