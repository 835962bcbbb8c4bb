#pragma once

#include "ui/lesson/model/topic.h"
#include "ui/lesson/topics/tables/conflict_frames.h"

/// The topics on LL and LR parsing. Each request's grammar must be context-free.
namespace gramstep {

std::vector<Topic> tableTopics();

LessonPointer firstFollowLesson(const LessonRequest& request);

// These take the table of the request's grammar.
LessonPointer ll1TableLesson(const TablePointer& table, const LessonRequest& request);
LessonPointer lrTableLesson(const TablePointer& table, const LessonRequest& request);
/// Either of the two.
LessonPointer tableLesson(const TablePointer& table, const LessonRequest& request);
/// The predictive or the shift-reduce parse of the request's word, or the conflict that prevents it.
LessonPointer tableParseLesson(const TablePointer& table, const LessonRequest& request);

} // namespace gramstep
