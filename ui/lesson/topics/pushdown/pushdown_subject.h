#pragma once

#include "core/automata/pushdown/from_grammar.h"
#include "ui/lesson/model/topic.h"

namespace gramstep {

/// The automaton that a request is about.
struct PushdownSubject {
    automata::Pushdown automaton;
    /// Set if it was made from a grammar.
    std::optional<automata::GrammarPushdown> made;
    /// Whether that grammar was first converted to Greibach normal form.
    bool wasConverted = false;
};

/// `top-down`, `bottom-up` and `gnf`.
std::vector<Topic::Method> pushdownMethods();

/// The request's own automaton, or else the one that its method makes of its grammar, which must be
/// context-free. The error says that Greibach normal form is too large.
Result<PushdownSubject, Text> pushdownOf(const LessonRequest& request);

} // namespace gramstep
