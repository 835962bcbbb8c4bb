#pragma once

#include "core/practice/mistake.h"
#include "core/practice/random.h"
#include "core/transform/methods.h"

/// Answers as students might give them. They share no code with the product's faulty stages.
namespace gramstep::testing {

/// The same grammar in a table of its own, with other names for its variables and its rules in another order.
Grammar disguised(const Grammar& grammar, practice::Random& random);

/// Deletes, adds or alters one rule.
Grammar mutated(const Grammar& grammar, practice::Random& random);

/// Makes one slip of the pen: a rule left out, an extra rule, two symbols swapped, or a wrong variable.
Grammar withSlip(const Grammar& grammar, practice::Random& random);

/// A right answer that no method gives: a variable gets a twin that takes over some of its occurrences, and
/// some occurrence of a variable is replaced by its bodies where the form allows that.
Grammar reworked(const Grammar& grammar, Form form, practice::Random& random);

/// Follows a goal's default method, makes the mistake at random steps where it can be made, and then goes on
/// rightly by a random method. Nothing if the grammar gives no occasion for it.
std::optional<Grammar> answerWith(practice::Mistake mistake, const Grammar& given, std::string_view goal,
                                  practice::Random& random);

} // namespace gramstep::testing
