#include "core/practice/exercise_recipes.h"

#include <algorithm>
#include <cassert>

namespace gramstep::practice {

const Recipe* recipeOf(std::string_view goal, int level) {
    using enum Feature;
    using enum Stage;
    // One row for each level of a goal.
    // clang-format off
    static const std::vector<Recipe> table{
        {"cnf", {}, {Terminals, Split}, {}, {}, 11},
        {"cnf", {.variables = 3, .epsilonRules = 1, .unitRules = 1},
            {Epsilon, UnitClosure, Terminals, Split}, {}, {NeedsNewStart}, 20},
        {"cnf", {.variables = 4, .epsilonRules = 1, .unitRules = 1, .nonGenerating = 1},
            {Epsilon, UnitClosure, Useless, Terminals, Split}, {IndirectNullable, SeveralNullables}, {}, 30},
        {"gnf", {}, {Sinks, InnerTerminals}, {}, {Recursion}, 10},
        {"gnf", {}, {Ordered, NewEpsilon, Sinks, InnerTerminals}, {ImmediateRecursion}, {IndirectRecursion}, 16},
        {"gnf", {.variables = 3}, {Ordered, NewEpsilon, Sinks, InnerTerminals}, {IndirectRecursion}, {}, 28},
        {"epsilon", {.epsilonRules = 1}, {Epsilon}, {}, {IndirectNullable, NeedsNewStart}, 9},
        {"epsilon", {.variables = 3, .epsilonRules = 1, .pairRules = 1},
            {Epsilon}, {IndirectNullable, SeveralNullables}, {NeedsNewStart}, 16},
        {"epsilon", {.variables = 4, .terminals = 3, .epsilonRules = 2, .pairRules = 1},
            {Epsilon}, {IndirectNullable, SeveralNullables, NeedsNewStart}, {}, 24},
        {"unit", {.variables = 3, .unitRules = 2}, {UnitClosure}, {}, {UnitChain, UnitCycle}, 12},
        {"unit", {.variables = 3, .terminals = 3, .unitRules = 2}, {UnitClosure}, {UnitChain}, {UnitCycle}, 14},
        {"unit", {.variables = 4, .terminals = 3, .unitRules = 4}, {UnitClosure}, {UnitChain, UnitCycle}, {}, 24},
        {"useless", {.variables = 3, .nonGenerating = 1, .hasUnreachable = true},
            {Useless}, {}, {OrderMatters}, 8},
        {"useless", {.variables = 4, .nonGenerating = 1, .hasUnreachable = true},
            {Useless}, {OrderMatters}, {}, 8},
        {"useless", {.variables = 6, .terminals = 3, .pairRules = 2, .nonGenerating = 2,
                     .hasUnreachable = true},
            {Useless}, {OrderMatters, LateGenerating}, {}, 12},
        {"simplify", {.variables = 3, .epsilonRules = 1, .unitRules = 1, .nonGenerating = 1},
            {Epsilon, UnitClosure, Useless}, {}, {IndirectNullable, NeedsNewStart}, 10},
        {"simplify", {.variables = 4, .epsilonRules = 1, .unitRules = 1, .nonGenerating = 1},
            {Epsilon, UnitClosure, Useless}, {IndirectNullable}, {NeedsNewStart}, 18},
        {"simplify", {.variables = 5, .terminals = 3, .epsilonRules = 1, .unitRules = 2, .nonGenerating = 1},
            {Epsilon, UnitClosure, Useless}, {IndirectNullable, UnitChain, OrderMatters}, {}, 26},
        {"left-recursion", {.terminals = 3}, {Ordered}, {ImmediateRecursion}, {IndirectRecursion}, 8},
        {"left-recursion", {.terminals = 3}, {Ordered}, {IndirectRecursion}, {ImmediateRecursion}, 10},
        {"left-recursion", {.variables = 3, .terminals = 3, .pairRules = 1},
            {Ordered}, {ImmediateRecursion, IndirectRecursion}, {}, 18},
        {"left-factor", {.terminals = 3, .prefixRules = 1}, {LeftFactor}, {}, {Recursion, NestedPrefix, WholePrefix}, 8},
        {"left-factor", {.terminals = 3, .prefixRules = 2}, {LeftFactor}, {WholePrefix}, {Recursion, NestedPrefix}, 10},
        {"left-factor", {.variables = 3, .terminals = 3, .prefixRules = 4},
            {LeftFactor}, {NestedPrefix, WholePrefix}, {Recursion}, 16},
    };
    // clang-format on
    const auto first = std::ranges::find(table, goal, &Recipe::goal);
    if (first == table.end() || level < 1 || level > highestLevel)
        return nullptr;
    assert(table.end() - first >= level && first[level - 1].goal == goal);
    return &first[level - 1];
}

} // namespace gramstep::practice
