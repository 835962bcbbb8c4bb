#pragma once

#include "core/practice/task.h"

namespace gramstep::practice {

/// What a task's requirements say about each body alone. It spares a search the rules that cannot be allowed.
struct RuleShape {
    explicit RuleShape(const std::vector<Requirement>& requirements);

    bool mayFollow(const Symbols& prefix, Symbol next) const;
    bool allows(const Rule& rule, Symbol start) const;

    std::size_t longestBody = SIZE_MAX;
    bool allowsEpsilonRules = true;
    bool allowsUnitRules = true;
    bool allowsFirstVariable = true;
    bool allowsInnerTerminals = true;
    bool allowsSymbolsAfterTerminal = true;
};

} // namespace gramstep::practice
