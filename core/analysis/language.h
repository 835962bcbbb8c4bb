#pragma once

#include "core/grammar/grammar.h"

namespace gramstep {

// The decision problems that take linear time: emptiness, finiteness, and whether ε is a member.

bool isLanguageEmpty(const Grammar& grammar);
bool isLanguageFinite(const Grammar& grammar);
bool generatesEmptyWord(const Grammar& grammar);

} // namespace gramstep
