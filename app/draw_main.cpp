#include "app/commands/program.h"
#include "app/common/streams.h"
#include "ui/export/dot.h"
#include "ui/export/export.h"
#include "ui/lesson/model/ui_language.h"
#include "ui/render/graph/graph_layout.h"
#include "ui/render/output/picture.h"
#include "ui/render/output/svg.h"
#include "ui/render/text/fonts.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace {

using namespace gramstep;

ExitStatus draw(Invocation& call) {
    // Loading fonts takes longer than most commands do, and dot needs none.
    if (call.console.format() == OutputFormat::Dot) {
        call.console.drawWith({.graph = dotOf});
        return call.run(call.console);
    }
    call.console.drawWith(
        {exportLesson, [](const GraphFigure& graph) { return svgOf(pictureOf(graph), Theme::light()); }});
    call.application.reset();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "none");
    // Qt warns about the desktop that is not there, and standard error is for remarks on the input.
    QLoggingCategory::setFilterRules("*.warning=false");
    int onlyTheName = 1;
    const QGuiApplication withFonts{onlyTheName, call.argv};
    setLanguage(call.language);
    loadBundledFonts();
    if (!hasUsableFonts())
        throw Failure{missingFontsMessage()};
    const ExitStatus status = call.run(call.console);
    if (hasGraphvizFailed())
        printRemark(graphvizFailureMessage());
    return status;
}

} // namespace

int main(int argc, char** argv) {
    return runProgram(argc, argv, draw);
}
