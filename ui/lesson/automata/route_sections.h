#pragma once

#include "core/automata/automaton_route.h"
#include "ui/lesson/automata/section.h"

namespace gramstep {

using RoutePointer = std::shared_ptr<const AutomatonRoute>;

/// A subset construction that was stopped shows only its first steps, so that the lesson can still be
/// printed.
constexpr std::size_t stoppedStepsShown = 100;

/// Needs at least one step towards type 3.
std::shared_ptr<const LessonSection> regularFormSection(RoutePointer route);
/// Needs the NFA.
std::shared_ptr<const LessonSection> nfaSection(RoutePointer route);
/// Needs the subset construction, which may have been stopped.
std::shared_ptr<const LessonSection> subsetSection(RoutePointer route);

} // namespace gramstep
