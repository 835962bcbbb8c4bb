#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// `hierarchy`, `automaton`, `run` and `to-grammar`.
std::vector<Topic> automatonTopics();

} // namespace gramstep
