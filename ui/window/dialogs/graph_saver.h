#pragma once

#include "ui/window/state/workspace.h"

/// Each asks where to save, and writes the file.
namespace gramstep {

/// The graph on show.
void saveGraph(const Workspace& workspace, QWidget* window);
/// The lesson's automaton. The job builds it anew, off the UI thread, since a lesson shows only a part of a
/// large one.
void saveAutomaton(const Workspace& workspace, QWidget* window, LatestJob& job);

} // namespace gramstep
