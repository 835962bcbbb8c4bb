#pragma once

#include "core/automata/finite/automaton_route.h"
#include "ui/lesson/model/lesson.h"

/// The three constructions from a grammar to a DFA. Each section owns what it reads.
namespace gramstep {

using RoutePointer = std::shared_ptr<const automata::AutomatonRoute>;

/// A subset construction that was stopped shows only its first steps, so that the lesson can still be
/// printed.
constexpr std::size_t stoppedStepsShown = 100;

LessonSection regularFormSection(RoutePointer route);

/// Needs the NFA.
LessonSection nfaSection(RoutePointer route);
/// For a frame of that section. The explanation counts frames from the section's first.
std::optional<Explanation> explainNfaStep(RoutePointer route, std::size_t step, Key key);

/// Needs the subset construction, which may have been stopped.
LessonSection subsetSection(RoutePointer route);

} // namespace gramstep
