#pragma once

#include <QString>

namespace gramstep {

/// The command for a sign in math mode, such as `\to`. Empty if plain LaTeX has none.
QString latexMathSign(char32_t sign);
/// The same for text mode. It also covers accented letters, and it is never empty.
QString latexTextSign(char32_t sign);

} // namespace gramstep
