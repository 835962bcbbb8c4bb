#pragma once

#include "core/io/reading.h"

namespace gramstep {

/// Reads the XML of a grammar that JFLAP 4 to 8 saved. A file of another kind is refused by name.
Result<PhraseGrammar, Diagnostic> readJflapGrammar(const QString& xml);

} // namespace gramstep
