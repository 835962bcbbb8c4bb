#pragma once

#include "core/io/reading.h"

namespace gramstep {

/// Reads a grammar in any notation of docs/notation.md, in time linear in the text.
///
/// The parts are in notation/: the tokenizer gives every sign one spelling, the layout is cleared away, the
/// statements are found, their left sides give the text's conventions, and by those each side is cut into
/// symbols.
Reading readGrammarText(const QString& text);

} // namespace gramstep
