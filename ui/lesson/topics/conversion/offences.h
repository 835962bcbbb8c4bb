#pragma once

#include "core/analysis/forms.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// Why the rule breaks a form, in a sentence that does not repeat the rule.
Text offenceReason(const Grammar& grammar, const Notation& notation, const Offence& offence);

/// The grammar with its offending rules outlined. A rule's key is ruleKey() of its position.
GrammarFigure offendersFigure(const Grammar& grammar, const std::vector<Offence>& offences,
                              const Detail& detail);

/// "Chomsky normal form: yes".
Text formVerdict(Form form, bool holds);

/// Whether the grammar has the form, and else each offending rule with its reason.
Frame formFrame(const Grammar& grammar, Form form, const Detail& detail);

/// For a grammar that passes a form only because ε is kept. Empty for any other.
Text keptEpsilonRemark(const Grammar& grammar, Form form);

} // namespace gramstep
