#include "core/transform/methods.h"

#include "core/analysis/language.h"
#include "core/transform/stages/stages.h"

namespace gramstep {

void follow(const Method& method, Recorder& run) {
    const bool mustDrop = mustDropEmptyWord(run);
    if (mustDrop && !forbidsEpsilonRules(method.form))
        removeEpsilonRules(run);

    if (!(mustDrop && forbidsEpsilonRules(method.form)) && hasForm(run.snapshot()->grammar, method.form)) {
        run.begin(Stage::Verdict);
        run.commit(reason::AlreadyInForm{method.form});
        if (method.stages.back() == cleanUp)
            cleanUp(run);
    } else {
        for (const auto stage : method.stages)
            if (run.hasRules())
                stage(run);
    }

    // Of an empty language, the clean-up leaves no rule.
    if (method.stages.back() == cleanUp ? !run.hasRules() : isLanguageEmpty(run.snapshot()->grammar)) {
        run.begin(Stage::Verdict);
        run.commit(reason::EmptyLanguage{});
    }
}

const std::vector<Method>& methods() {
    using enum Method::Trait;
    // clang-format off
    static const std::vector<Method> table{
        {"cnf", "two-pass", Form::Cnf, {simplify, replaceTerminals, splitLongBodies, cleanUp}},
        {"cnf", "sipser", Form::SipserCnf,
            {alwaysAddStart, removeEpsilonRulesOneByOne, removeUnitRulesOneByOne, splitLongBodiesAsSipser,
             replaceTerminalsAsSipser, cleanUp}},
        {"cnf", "simplify-first", Form::Cnf, {simplify, mendRules, cleanUp}},
        {"cnf", "rule-by-rule", Form::Cnf, {simplify, applyCasesRuleByRule, cleanUp}},
        {"cnf", "compact", Form::Cnf, {splitWithSharedTails, simplify, replaceTerminals, cleanUp}, Polynomial},
        {"gnf", "graph", Form::Gnf,
            {simplify, removeRecursionIfAny, removeNewEpsilonRules, substituteSinks, replaceInnerTerminals, cleanUp},
            NumbersVariables},
        {"gnf", "numbered", Form::Gnf, {simplify, replaceTerminals, splitLongBodies, convertByNumbers, cleanUp},
            NumbersVariables},
        {"gnf", "polynomial", Form::Gnf,
            {simplifyPolynomially, makeLeftCornerForm, substituteOnce, replaceInnerTerminals, cleanUp}, Polynomial},
        {"gnf", "hopcroft-ullman", Form::Gnf,
            {simplify, replaceTerminals, splitLongBodies, convertAsHopcroftUllman, cleanUp}, NumbersVariables},
        {"epsilon", "nullable-set", Form::EpsilonFree, {removeEpsilonRules}},
        {"epsilon", "one-by-one", Form::EpsilonFree, {removeEpsilonRulesOneByOne}},
        {"unit", "closure", Form::UnitFree, {removeUnitRules}},
        {"unit", "one-by-one", Form::UnitFree, {removeUnitRulesOneByOne}},
        {"useless", "two-sets", Form::UselessFree, {removeUselessVariables}},
        {"simplify", "standard", Form::Simplified, {simplify}},
        {"left-recursion", "ordered", Form::LeftRecursionFree, {removeRecursionInOrder}, NumbersVariables},
        {"left-recursion", "immediate", Form::LeftRecursionFree, {removeImmediateRecursion}, Partial},
        {"left-recursion", "left-corner", Form::LeftRecursionFree, {removeRecursionByLeftCorners}, Polynomial},
        {"left-recursion", "epsilon-free", Form::EpsilonAndRecursionFree, {removeRecursionWithoutEpsilon},
            NumbersVariables},
        {"left-factor", "longest-prefix", Form::LeftFactored, {factorCommonPrefixes}},
    };
    // clang-format on
    return table;
}

std::vector<std::string_view> goals() {
    std::vector<std::string_view> all;
    for (const Method& method : methods())
        if (all.empty() || all.back() != method.goal)
            all.push_back(method.goal);
    return all;
}

std::vector<const Method*> methodsOf(std::string_view goal) {
    std::vector<const Method*> found;
    for (const Method& method : methods())
        if (method.goal == goal)
            found.push_back(&method);
    return found;
}

const Method* findMethod(std::string_view goal, std::string_view id) {
    for (const Method* method : methodsOf(goal))
        if (id.empty() || method->id == id)
            return method;
    return nullptr;
}

Trace transform(const Grammar& grammar, const Method& method, const TransformOptions& options) {
    return Recorder::record(grammar, options, [&](Recorder& run) { follow(method, run); });
}

const Method* methodThatFits(const Grammar& grammar, const Method& failed, const TransformOptions& options) {
    // A grammar in CNF without useless variables meets these goals too.
    const bool isPartOfCnf =
        failed.form == Form::EpsilonFree || failed.form == Form::UnitFree || failed.form == Form::Simplified;
    for (const Method* method : methodsOf(isPartOfCnf ? "cnf" : failed.goal))
        if (method != &failed && method->trait == Method::Trait::Polynomial &&
            !transform(grammar, *method, options).interruption())
            return method;
    return nullptr;
}

} // namespace gramstep
