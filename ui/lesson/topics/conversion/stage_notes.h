#pragma once

#include "core/transform/trace.h"
#include "ui/lesson/model/text.h"

#include <QStringList>

namespace gramstep {

/// What the lesson says of a stage as a whole, as translated patterns for sentence().
struct StageNotes {
    QString name;
    QString shortName;
    /// What the stage does and why, for a summary. Empty if its one step says that.
    QString idea;
    /// One line for each line, indented by pairs of spaces.
    QString pseudocode;
    /// Why the stage keeps the language.
    QString why;
    /// Why it has nothing to do, when so.
    QString idle;
    /// A common mistake, shown at the stage's first step.
    QString caution;

    QStringList lines() const { return pseudocode.split(u'\n', Qt::SkipEmptyParts); }
};

StageNotes notesOf(Stage stage);
/// Those of its stage. A move by hand has only the short name and the reason why of the stage that it is
/// from.
StageNotes notesOf(const Step& step);

} // namespace gramstep
