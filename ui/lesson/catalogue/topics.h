#pragma once

#include "ui/lesson/topic.h"

namespace gramstep {

/// Every topic, named in the current language.
std::vector<Topic> topics();
std::optional<Topic> findTopic(const QString& id);
QString groupName(Topic::Group group);

} // namespace gramstep
