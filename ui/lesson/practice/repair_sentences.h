#pragma once

#include "core/practice/repair/repair.h"
#include "ui/lesson/model/frame.h"

namespace gramstep {

/// "2 changes: replace X → BS by X → SB; add A → a."
Text repairSentence(const practice::Repair& repair);
/// Whether the repaired answer is proved right, or how far it was checked.
Text repairCertainty(const practice::Repair& repair);
/// The answer, with the removed rules struck out and the added ones beside them.
GrammarFigure repairFigure(const Grammar& answer, const practice::Repair& repair);

} // namespace gramstep
