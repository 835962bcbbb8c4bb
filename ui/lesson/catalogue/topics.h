#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// Every topic, named in the current language.
std::vector<Topic> topics();
std::optional<Topic> findTopic(const QString& id);
QStringList topicIds();

/// Adds rows to the table from outside it. Call it before any other thread asks for a topic.
void registerTopics(std::vector<Topic> (*rows)());

/// Checks that the grammar suits the topic, and takes its first method unless the request names another.
LessonPointer makeLesson(const Topic& topic, LessonRequest request);
QString groupName(Topic::Group group);

} // namespace gramstep
