#pragma once

#include "core/io/notation/preamble.h"
#include "core/io/notation/reading_options.h"

namespace gramstep::notation {

/// Leaves only rules in the tokens: decides what the arrow is, and takes out rule numbers, labels, side notes
/// and the brackets around rules. Returns whether the rules stood in braces.
bool stripLayout(Tokens& tokens, const ReadingOptions& options, Preamble& preamble, Report& report);

} // namespace gramstep::notation
