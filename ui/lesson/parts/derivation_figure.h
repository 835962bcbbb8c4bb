#pragma once

#include "core/parsing/derivation.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/notation.h"

#include <functional>

namespace gramstep {

/// A sentential form in which `count` symbols from `first` on bear a mark. Of a long form, the part around
/// them.
Text markedForm(const Notation& notation, SymbolSpan form, std::size_t first, std::size_t count, Mark mark);

/// The forms 0 to `last` of a derivation, one a line, each but the first after ⇒. Of a long derivation, the
/// first form and those around `focus`.
LinesFigure derivationLines(Text title, std::size_t last, std::size_t focus, const Detail& detail,
                            const std::function<Item(std::size_t)>& form);

/// The form after so many steps, with the variable that the next step replaces marked.
Text formBeforeReplacement(const Notation& notation, const parsing::Derivation& derivation, std::size_t steps,
                           Mark mark);
/// The form after so many steps, with the symbols that the last of them wrote marked.
Text formAfterReplacement(const Notation& notation, const parsing::Derivation& derivation, std::size_t steps,
                          Mark mark);

Text derivationName(parsing::Side side);

} // namespace gramstep
