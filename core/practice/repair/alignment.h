#pragma once

#include "core/practice/repair/repair.h"

namespace gramstep::practice {

/// The edit that turns an answer into a model solution, once the model's variables have the answer's names.
///
/// Variables are matched greedily. Every two rules that could still be the same rule vote for the pairs of
/// variables in them, and the pair with the clearest vote is fixed. A variable that the answer lacks takes
/// one of the `spares`; there is no edit if they or the budget run out. The answer's table must have the
/// model's terminals.
std::optional<Edit> editTowards(const Grammar& model, const Grammar& answer, SymbolSpan spares,
                                Budget& budget);

} // namespace gramstep::practice
