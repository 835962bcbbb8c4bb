#pragma once

#include "core/practice/mistake.h"
#include "core/practice/task.h"

namespace gramstep {

/// The grammar right after a stage that was done with one mistake. Later stages keep its language, so it
/// stands for every answer with that mistake, whichever route the student went on by.
struct FaultyResult {
    Slip slip;
    Grammar grammar;
};

/// The ways in which the stages of a task can go wrong, the more telling ones first. There are at most a few
/// hundred, and none for a grammar far beyond the size of an exercise.
std::vector<FaultyResult> faultyResults(const Task& task, const std::stop_token& stop = {});

} // namespace gramstep
