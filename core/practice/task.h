#pragma once

#include "core/transform/methods.h"

namespace gramstep::practice {

/// What a student is asked for: a grammar for the language of `given` that meets the requirements.
struct Task {
    Grammar given;
    /// The method with which mistakes are explained. An answer may take any other. Null for the goal
    /// `language`, which has no requirements either.
    const Method* method = nullptr;
    /// The last one is what the task is about; the others were reached before and must not be undone.
    std::vector<Requirement> requirements;
    EmptyWord emptyWord = EmptyWord::Keep;
    Symbols order;
    /// Set when only one stage is asked for.
    std::optional<Stage> stage;
    /// What that stage makes of the given grammar.
    std::optional<Grammar> stageResult;

    /// Whether the student is told only the language, and must not see the given grammar.
    bool hidesGiven() const { return method == nullptr; }
};

/// The goal of writing any grammar for a language.
constexpr std::string_view languageGoal = "language";
Task languageTask(Grammar reference);

/// The whole goal of a method.
Task goalTask(Grammar given, const Method& method, const TransformOptions& options = {});

/// One section of a method's trace. Nothing if it has no work, or if no Requirement describes its result.
std::optional<Task> stageTask(const Trace& trace, const Method& method, std::size_t section);

} // namespace gramstep::practice
