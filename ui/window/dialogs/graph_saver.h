#pragma once

#include "ui/window/state/workspace.h"

#include <QWidget>

namespace gramstep {

/// Asks where to save the graph on show or the lesson's automaton, and writes it.
class GraphSaver : public QObject {
public:
    /// The widget owns this object.
    GraphSaver(const Workspace& workspace, QWidget& owner)
        : QObject{&owner}, workspace_{workspace}, owner_{owner} {}

    void saveGraph();
    /// The automaton is built anew, off the UI thread, since a lesson shows only a part of a large one.
    void saveAutomaton();

private:
    QString askForPath(const QStringList& filters) const;
    void writeGraph(const GraphFigure& graph, const QString& path) const;
    void writeAutomaton(const ExportedAutomaton& automaton);

    const Workspace& workspace_;
    QWidget& owner_;
    LatestJob building_;
};

} // namespace gramstep
