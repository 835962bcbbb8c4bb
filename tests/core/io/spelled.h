#pragma once

#include "core/io/text_reader.h"

#include <string>

namespace gramstep::testing {

/// The rules as `<S> -> a <S> b | ; <A> -> a`, the start variable's first. Shares nothing with the writer.
std::string spelled(const PhraseGrammar& grammar);
/// The same for a text, or all its messages if it has errors.
std::string spelled(const Reading& reading);
/// The same for the bytes of a file, or their refusal.
std::string outcomeOf(const QByteArray& bytes);
/// All messages, one a line.
std::string messagesOf(const Reading& reading);
/// Whether the start and the productions, in their order, have the same names.
bool haveSameNames(const PhraseGrammar& first, const PhraseGrammar& second);

} // namespace gramstep::testing
