#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// One topic for each goal of the table of methods, then the comparison of methods and the facts.
std::vector<Topic> conversionTopics();

} // namespace gramstep
