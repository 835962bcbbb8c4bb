#pragma once

#include "core/io/notation/tokens.h"

namespace gramstep::notation {

/// The tokens of a document's rules. Comments and directives leave none.
Tokens tokenize(QStringView source, bool isEbnf, Report& report);
/// The tokens of a name or a list of names.
Tokens tokenizeNames(QStringView names);

// In delimiters.cpp: signs that are terminals unless the rest of their line makes them delimiters.

/// Drops the `$` around LaTeX formulas, and LaTeX's `&` and `~`.
void dropMathDelimiters(Tokens& tokens, Span line, bool isLatex);

/// Makes one token of each `<name>` and `⟨name⟩`. Spaces as in `< name >` count only once a head was written
/// that way, which `padded` remembers.
void foldAngledNames(Tokens& tokens, Span line, bool& padded);

} // namespace gramstep::notation
