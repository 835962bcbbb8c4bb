#pragma once

#include "core/io/reading.h"

namespace gramstep::notation {

/// Whether one of the first lines is a move. It takes constant time, and the answer is no for any grammar.
bool looksLikePushdown(const QString& text);

/// Reads an automaton in the notation of docs/pushdown.md, and makes its grammar, so that it can stand
/// wherever a grammar can.
Reading readPushdownText(const QString& text);

} // namespace gramstep::notation
