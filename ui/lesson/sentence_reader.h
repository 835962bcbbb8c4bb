#pragma once

#include "core/io/word_reader.h"

namespace gramstep {

/// Like readWord(). But where most terminals are words, and the text has spaces, a word that the grammar
/// lacks is unknown even if its letters are terminals too: “buffalo” is a missing city, not a code of seven
/// letters.
TypedWord readSentence(const SymbolTable& table, const QString& text);

} // namespace gramstep
