#pragma once

#include "core/io/notation/conventions.h"

namespace gramstep::notation {

/// Makes an ε of each alternative that spells the empty word in a way that only this text or its exercise can
/// confirm: `vazio`, `(eps)`, `<empty>`, and in an answer `e`, `&` or `null`.
void markEmptyWords(Tokens& tokens, const std::vector<Statement>& statements, const RuleContext& context);

/// Says that a whole alternative was read as a terminal, and offers the `%epsilon` line.
void remarkOnPossibleEmptyWord(TextRange range, QStringView name, Report& report);

} // namespace gramstep::notation
