#pragma once

#include "core/transform/by_hand/hint.h"
#include "ui/lesson/parts/notation.h"

/// What is said of a move before it is made.
namespace gramstep {

/// "Substitute Y into X → Yc".
Text moveName(const Move& move, const Notation& notation);
Text hintReason(const Hint& hint, const Notation& notation);

/// Whether naming a part of a body leaves open which place is meant.
bool standsTwice(SymbolSpan part, SymbolSpan body);

} // namespace gramstep
