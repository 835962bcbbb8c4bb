#pragma once

#include "core/io/jflap/grammar_writer.h"
#include "ui/lesson/topic.h"

namespace gramstep {

/// `hierarchy`, `automaton`, `run` and `to-grammar`.
std::vector<Topic> automatonTopics();

struct ExportedAutomaton {
    /// The error says why JFLAP cannot hold it. renamingText() words the renamings.
    Result<JflapExport, QString> jflap;
    /// The whole automaton, however large.
    GraphFigure figure;
};

/// The automaton that a topic shows for a request. Absent if it shows none, or the lesson says why not.
std::optional<ExportedAutomaton> exportAutomaton(const QString& topic, const LessonRequest& request);

} // namespace gramstep
