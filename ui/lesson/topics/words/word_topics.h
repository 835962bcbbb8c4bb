#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// `tree`, `ambiguity`, `search`, `cyk`, `pump`, `words` and `language`.
std::vector<Topic> wordTopics();

constexpr int mostTreesPaged = 1'000'000;
/// Each turn round a cycle makes a tree larger, so of infinitely many far fewer are worth a look.
constexpr int mostEndlessTreesPaged = 100;
constexpr int mostTimesPumped = 12;

/// The dial is the number of the tree, from 1.
LessonPointer treeLesson(const LessonRequest& request);
/// The dial is the longest word to check. A given word is shown in place of a shortest one, if it has two
/// trees.
LessonPointer ambiguityLesson(const LessonRequest& request);
LessonPointer searchLesson(const LessonRequest& request);
LessonPointer cykLesson(const LessonRequest& request);
/// The dial is i.
LessonPointer pumpingLesson(const LessonRequest& request);
/// The dial is the number of words.
LessonPointer shortestWordsLesson(const LessonRequest& request);

} // namespace gramstep
