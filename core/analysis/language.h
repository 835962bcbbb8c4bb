#pragma once

#include "core/grammar/grammar.h"

namespace gramstep {

bool isLanguageEmpty(const Grammar& grammar);
bool isLanguageFinite(const Grammar& grammar);
bool generatesEmptyWord(const Grammar& grammar);

} // namespace gramstep
