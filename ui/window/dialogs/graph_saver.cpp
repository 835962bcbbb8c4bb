#include "ui/window/dialogs/graph_saver.h"

#include "core/io/limits.h"
#include "core/io/tr.h"
#include "ui/export/dot.h"
#include "ui/render/output/paint.h"
#include "ui/render/output/picture.h"
#include "ui/render/output/svg.h"
#include "ui/window/common/prompts.h"

#include <QBuffer>
#include <QFileInfo>

namespace gramstep {
namespace {

/// Empty if memory runs out.
QByteArray graphFile(const GraphFigure& graph, const QString& suffix) {
    if (suffix == u"dot")
        return dotOf(graph);
    if (suffix != u"png")
        return svgOf(pictureOf(graph), Theme::light());
    QBuffer buffer;
    return imageOf(pictureOf(graph), Theme::light()).save(&buffer, "PNG") ? buffer.data() : QByteArray{};
}

} // namespace

void GraphSaver::saveGraph() {
    const std::optional<GraphFigure> graph = graphOf(workspace_.player.frame());
    const QString path = askForPath({"SVG (*.svg)", "PNG (*.png)", "Graphviz (*.dot)"});
    if (graph && !path.isEmpty())
        writeGraph(*graph, path);
}

void GraphSaver::saveAutomaton() {
    const LessonController& controller = workspace_.controller;
    const bool hasInput = controller.topic().input == Topic::Input::AutomatonFile
                              ? controller.hasAutomaton()
                              : controller.grammar() || controller.pushdown();
    building_.start(
        [hasInput, automatonOf = controller.topic().automaton,
         request = controller.request()](std::stop_token stop) mutable {
            request.stop = std::move(stop);
            return hasInput && automatonOf ? automatonOf(request) : std::nullopt;
        },
        [this](const std::optional<ExportedAutomaton>& automaton) {
            if (automaton)
                writeAutomaton(*automaton);
            else
                tellUser(owner_.window(), Tr::tr("This lesson has no automaton."));
        });
}

QString GraphSaver::askForPath(const QStringList& filters) const {
    return askWhereToExport(owner_.window(), workspace_.document.baseName(), filters);
}

void GraphSaver::writeGraph(const GraphFigure& graph, const QString& path) const {
    if (const QByteArray bytes = graphFile(graph, QFileInfo{path}.suffix().toLower()); bytes.isEmpty())
        tellUser(owner_.window(), outOfMemoryMessage());
    else
        saveOrComplain(owner_.window(), path, bytes);
}

void GraphSaver::writeAutomaton(const ExportedAutomaton& automaton) {
    constexpr std::size_t mostStatesDrawn = 250;
    const QString path = askForPath({"JFLAP (*.jff)", "Graphviz (*.dot)", "SVG (*.svg)"});
    if (path.isEmpty())
        return;
    const QString suffix = QFileInfo{path}.suffix().toLower();
    if (suffix == u"svg" && automaton.figure.shape->nodes.size() > mostStatesDrawn)
        tellUser(owner_.window(), Tr::tr("This automaton is too large to draw. Save it as .dot or .jff."));
    else if (suffix == u"dot" || suffix == u"svg")
        writeGraph(automaton.figure, path);
    else if (automaton.jflap)
        saveJflap(owner_.window(), path, *automaton.jflap);
    else
        tellUser(owner_.window(), automaton.jflap.error());
}

} // namespace gramstep
