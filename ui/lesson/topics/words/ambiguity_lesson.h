#pragma once

#include "core/words/ambiguity.h"
#include "ui/lesson/model/lesson.h"

namespace gramstep {

/// In the lesson of a search that found a word, the frames of its two trees and of their derivations.
constexpr std::size_t frameOfTwoTrees = 2;
constexpr std::size_t frameOfTwoDerivations = 3;

/// The lesson on a search that is already done.
LessonPointer ambiguityLessonOf(Grammar grammar, words::Ambiguity found, std::size_t maxLength);

/// What the search found, and how little it proves to find nothing.
Text ambiguityVerdict(const Grammar& grammar, const words::Ambiguity& found);

} // namespace gramstep
