#pragma once

#include "ui/lesson/model/lesson.h"

namespace gramstep {

struct Term {
    Text name;
    Text definition;
};

/// In teaching order, beginning with what a normal form is for.
std::vector<Term> glossary();

/// Whether the frame's sentences use the term.
bool mentions(const Frame& frame, const Term& term);

} // namespace gramstep
