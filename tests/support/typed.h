#pragma once

#include "core/io/text_reader.h"

namespace gramstep::testing {

/// Reads with the product's reader. Throws if the text has errors.
inline PhraseGrammar typedGrammar(const QString& text) {
    return readGrammarText(text).grammar.value();
}

/// A grammar in the notation of grammarOf(), as a user would type it.
inline QByteArray typedText(const std::string& grammar) {
    return QByteArray::fromStdString(grammar).replace("; ", "\n");
}

/// A grammar that is not context-free.
inline constexpr const char* anbncn = "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc";

} // namespace gramstep::testing
