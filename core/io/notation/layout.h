#pragma once

#include "core/io/notation/preamble.h"
#include "core/io/notation/reading_options.h"

namespace gramstep::notation {

/// Leaves only rules in the tokens: decides what the arrow is, and takes out rule numbers, labels, side notes
/// and the brackets around rules. Returns whether the rules stood in braces.
bool stripLayout(Tokens& tokens, const ReadingOptions& options, Preamble& preamble, Report& report);

// Two of its steps, in arrows.cpp and side_notes.cpp.

/// What serves as the arrow in a text that has none. After `=` and `:` come the signs that people type for
/// it, and then what copying from a PDF makes of the arrows of the Symbol, Wingdings and TeX fonts.
constexpr QStringView arrowSubstitutes = u"=:-—>®ÞÕÆàèð!?";

/// Makes arrows of the substitute that follows the first name of most lines.
void markSubstitutesAsArrows(Tokens& tokens, bool isEbnf);

/// Takes out what stands in brackets after a rule and is no part of it: a label such as `(p1)`, a gloss such
/// as `(base case)`, or NLTK's probability `[0.7]`.
void dropSideNotes(Tokens& tokens, const ReadingOptions& options, Report& report);

} // namespace gramstep::notation
