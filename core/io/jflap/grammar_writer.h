#pragma once

#include "core/grammar/phrase_grammar.h"
#include "core/io/jflap/characters.h"

#include <QString>

namespace gramstep {

/// A .jff file, with the start variable's rules first, as JFLAP 7 needs them. The error says why this grammar
/// does not fit.
Result<JflapExport, QString> jflapGrammar(const PhraseGrammar& grammar);

} // namespace gramstep
