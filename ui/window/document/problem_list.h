#pragma once

#include "ui/window/document/grammar_text_edit.h"

namespace gramstep {

/// A document's errors, then its remarks, each with a button for its fix. The remarks are folded to one line
/// until that is clicked. Hidden while there are none.
QWidget* newProblemList(EditedText& document, GrammarTextEdit& text, QWidget* parent);

} // namespace gramstep
