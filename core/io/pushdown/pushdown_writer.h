#pragma once

#include "core/automata/pushdown/pushdown.h"

#include <QJsonObject>

namespace gramstep {

/// Text that readGrammarText() reads as the same automaton. Without `namesAcceptance`, it leaves that to the
/// default, on which the reader remarks.
QString pushdownText(const automata::Pushdown& automaton, bool namesAcceptance = true);

/// docs/pushdown.md has the fields.
QJsonObject toJson(const automata::Pushdown& automaton);

} // namespace gramstep
