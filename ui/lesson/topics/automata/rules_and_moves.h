#pragma once

#include "ui/lesson/model/lesson.h"

#include <functional>

namespace gramstep {

// What the lessons share that set a grammar of type 3 beside its automaton.

Text whyRulesAndMovesAgree();

/// Answers pointing at one of the first `rules` rules, whose key is its position plus 1, or at an edge that
/// bears its move. The edge and the rules that it stands for light up together, and a click goes to the frame
/// of that number.
std::optional<Explanation> explainRuleOrEdge(Key key, std::size_t rules,
                                             const std::function<Key(std::size_t)>& edgeOf,
                                             const std::function<Text(std::size_t)>& ruleText);

} // namespace gramstep
