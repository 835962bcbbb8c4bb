#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

constexpr int mostExercises = 1000;

/// Exercises, and what is needed to make them again.
struct Worksheet {
    enum class Answers { None, Results, Stages };

    /// Answers follow it. The exercises depend only on its goal.
    const Method* method = nullptr;
    int level = 1;
    std::uint64_t seed = 1;
    std::size_t count = 1;
    EmptyWord emptyWord = EmptyWord::Keep;

    std::vector<Grammar> exercises() const;
    /// "Chomsky normal form · level 2 · seed 7".
    QString title() const;
    /// The method, or the goal's default where the method stops short of the goal.
    const Method& methodFor(const Grammar& exercise) const;
    Trace solve(const Grammar& exercise) const;
};

/// The sheet for the students, or with answers the key to it.
LessonPointer worksheetLesson(const Worksheet& sheet, Worksheet::Answers answers);
/// The same for tasks of the goal `language`.
LessonPointer languageWorksheet(const std::vector<LessonRequest>& tasks, bool isKey);

} // namespace gramstep
