#include "core/automata/chomsky_hierarchy.h"

#include <algorithm>
#include <cassert>

namespace gramstep::automata {
namespace {

std::ptrdiff_t variableCountOf(const Symbols& side) {
    return std::ranges::count_if(side, &Symbol::isVariable);
}

std::optional<TypeObstacle> obstacleToRegular(const Symbols& body) {
    const auto variables = variableCountOf(body);
    if (variables > 1)
        return TypeObstacle::SeveralVariables;
    if (variables == 1 && body.size() == 1)
        return TypeObstacle::UnitRule;
    if (variables == 1 && body.back().isTerminal())
        return TypeObstacle::VariableNotLast;
    if (std::ssize(body) - variables > 1)
        return TypeObstacle::SeveralTerminals;
    return {};
}

/// Whether a noncontracting rule has the shape xAy → xuy.
bool keepsContext(const Production& rule) {
    const auto& [left, right] = rule;
    assert(left.size() <= right.size());
    const auto prefix = std::mismatch(left.begin(), left.end(), right.begin()).first - left.begin();
    const auto suffix = std::mismatch(left.rbegin(), left.rend(), right.rbegin()).first - left.rbegin();
    for (std::ptrdiff_t at = 0; at < std::ssize(left); ++at)
        if (left.begin()[at].isVariable() && at <= prefix && std::ssize(left) - 1 - at <= suffix)
            return true;
    return false;
}

std::optional<TypeObstacle> obstacleToContextSensitive(const Production& rule, Symbol start,
                                                       bool startRecurs) {
    if (variableCountOf(rule.left) == 0)
        return TypeObstacle::NoVariableOnLeft;
    if (rule.isContextFree() && rule.right.empty()) {
        if (rule.left.front() != start)
            return TypeObstacle::ErasesVariable;
        return startRecurs ? std::optional{TypeObstacle::ErasesStartThatRecurs} : std::nullopt;
    }
    if (rule.right.size() < rule.left.size())
        return TypeObstacle::Shortens;
    return keepsContext(rule) ? std::nullopt : std::optional{TypeObstacle::ChangesContext};
}

RuleType typeOfRule(const Production& rule, std::optional<TypeObstacle> toContextSensitive) {
    if (rule.isContextFree()) {
        const auto obstacle = obstacleToRegular(rule.right);
        return {.type = obstacle ? ChomskyType::ContextFree : ChomskyType::Regular, .obstacle = obstacle};
    }
    if (toContextSensitive)
        return {.type = ChomskyType::Unrestricted, .obstacle = toContextSensitive};
    return {.type = ChomskyType::ContextSensitive, .obstacle = TypeObstacle::LeftSideNotOneVariable};
}

} // namespace

bool isRightLinear(const Production& production) {
    const Symbols& body = production.right;
    return production.isContextFree() &&
           (body.empty() || std::all_of(body.begin(), body.end() - 1, std::mem_fn(&Symbol::isTerminal)));
}

bool isLeftLinear(const Production& production) {
    const Symbols& body = production.right;
    return production.isContextFree() &&
           (body.empty() || std::all_of(body.begin() + 1, body.end(), std::mem_fn(&Symbol::isTerminal)));
}

ChomskyType Hierarchy::languageType() const {
    if (isRightLinear || isLeftLinear)
        return ChomskyType::Regular;
    return isNonContracting ? std::max(type, ChomskyType::ContextSensitive) : type;
}

Hierarchy classify(const PhraseGrammar& grammar) {
    const bool startRecurs = isStartOnSomeRightSide(grammar);
    Hierarchy hierarchy;
    std::vector<std::optional<TypeObstacle>> toContextSensitive;
    for (const Production& rule : grammar.productions) {
        toContextSensitive.push_back(obstacleToContextSensitive(rule, grammar.start, startRecurs));
        hierarchy.rules.push_back(typeOfRule(rule, toContextSensitive.back()));
        hierarchy.type = std::min(hierarchy.type, hierarchy.rules.back().type);
        hierarchy.isRightLinear = hierarchy.isRightLinear && isRightLinear(rule);
        hierarchy.isLeftLinear = hierarchy.isLeftLinear && isLeftLinear(rule);
        if (rule.right.size() < rule.left.size() && toContextSensitive.back())
            hierarchy.isNonContracting = false;
    }
    // Types 2 and 3 allow ε-rules and type 1 does not, so the lowest type of a rule is not yet the answer.
    if (hierarchy.type == ChomskyType::ContextSensitive && !hierarchy.isNonContracting)
        hierarchy.type = ChomskyType::Unrestricted;

    for (std::size_t at = 0; at < hierarchy.rules.size(); ++at) {
        RuleType& rule = hierarchy.rules[at];
        if (hierarchy.type == ChomskyType::Unrestricted && toContextSensitive[at])
            rule = {rule.type, true, toContextSensitive[at]};
        else
            rule.barsNextType = rule.type == hierarchy.type && rule.obstacle;
    }
    return hierarchy;
}

} // namespace gramstep::automata
