#pragma once

#include "core/grammar/phrase_grammar.h"

#include <QString>

namespace gramstep {

/// Text that readGrammarText() reads as the same rules in the same order, whatever their names. Quotes and
/// angle brackets appear only where a name needs them. It ends with a line end.
QString grammarText(const PhraseGrammar& grammar);
QString grammarText(const Grammar& grammar);
/// The same text in UTF-8.
QByteArray grammarUtf8(const PhraseGrammar& grammar);

/// A variable as a left side or a directive spells it: `E'`, `<noun phrase>`.
QString variableText(const QString& name);

} // namespace gramstep
