#pragma once

#include "core/practice/exercise_features.h"
#include "core/practice/grammar_generator.h"
#include "core/transform/stage.h"

#include <string_view>

namespace gramstep::practice {

constexpr int highestLevel = 3;

/// How the exercises of one level are drawn, and which candidates are kept.
struct Recipe {
    std::string_view goal;
    GrammarParameters parameters;
    /// The stages of the goal's default method that must have work.
    std::vector<Stage> stages;
    std::vector<Feature> wanted;
    std::vector<Feature> unwanted;
    /// The most rules in that method's answer.
    std::size_t answerRules = 0;
};

/// Levels count from 1. Null for an unknown goal or level.
const Recipe* recipeOf(std::string_view goal, int level);

} // namespace gramstep::practice
