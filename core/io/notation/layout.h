#pragma once

#include "core/io/notation/preamble.h"

namespace gramstep::notation {

/// Takes rule numbers, labels and the braces around the rules out of the tokens. In a text without arrows
/// it makes arrows of the `:` or `=` that serve as such. Returns whether there were braces.
bool clearLayout(Tokens& tokens, Preamble& preamble, Report& report);

} // namespace gramstep::notation
