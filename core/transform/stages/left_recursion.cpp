#include "core/transform/stages/left_recursion.h"

#include "core/analysis/forms.h"
#include "core/analysis/recursion_graph.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/stages.h"
#include "core/transform/stages/substitution.h"

#include <utility>

namespace gramstep {
namespace {

/// The rules of `variable` that begin with the earliest variable whose number is above `done` and below its
/// own.
RuleIds nextRulesToSubstitute(Recorder& run, Symbol variable, const SymbolMap<std::size_t>& numberOf,
                              std::size_t done) {
    RuleIds found;
    std::size_t earliest = numberOf[variable] - 1;
    for (const RuleId id : run.rulesOf(variable)) {
        const std::size_t number = run.rule(id).isEpsilon() ? 0 : numberOf[run.rule(id).body.front()];
        run.spend(1);
        if (number <= done || number > earliest)
            continue;
        if (std::exchange(earliest, number) != number)
            found.clear();
        found.push_back(id);
    }
    return found;
}

void removeAnyRecursion(Recorder& run, Stage stage, reason::RecursionForm form) {
    run.begin(stage);
    if (hasForm(run.snapshot()->grammar, Form::LeftRecursionFree))
        return;
    const Symbols order = orderedVariables(run);
    run.commit(reason::Numbered{order});
    removeRecursionAlong(run, order, form, [&](std::size_t at) { return run.symbols().name(order[at]); });
}

} // namespace

void removeImmediateRecursionOf(Recorder& run, Symbol variable, reason::RecursionForm form,
                                std::string name) {
    RuleIds recursive;
    RuleIds others;
    for (const RuleId id : run.rulesOf(variable)) {
        if (!run.rule(id).beginsWith(variable)) {
            others.push_back(id);
        } else if (run.rule(id).isUnit()) {
            run.remove(id);
            run.commit(reason::SelfRuleDropped{variable});
        } else {
            recursive.push_back(id);
        }
    }
    if (recursive.empty())
        return;
    for (const RuleId id : recursive)
        run.remove(id);
    if (others.empty()) {
        run.commit(reason::NoBaseCase{variable});
        return;
    }
    const Symbol fresh = newVariable(run.symbols(), std::move(name));
    run.placeBelow(fresh, variable);
    if (form == reason::RecursionForm::WithEpsilon) {
        for (const RuleId id : others)
            run.replace(id, followedBy(run.rule(id).body, fresh));
    } else {
        for (const RuleId id : others) {
            run.because(id);
            run.add({variable, followedBy(run.rule(id).body, fresh)}, {id, noRule});
        }
        for (const RuleId id : recursive)
            run.add({fresh, concatenation({}, tailOf(run.rule(id)))}, {id, noRule});
    }
    for (const RuleId id : recursive)
        run.add({fresh, followedBy(tailOf(run.rule(id)), fresh)}, {id, noRule});
    if (form == reason::RecursionForm::WithEpsilon)
        run.add({fresh, {}}, {recursive.front(), noRule});
    run.commit(reason::RecursionRemoved{variable, fresh, form});
}

Symbols orderedVariables(Recorder& run) {
    const auto now = run.snapshot();
    SymbolSet order;
    for (const Symbol variable : concatenation(run.options().order, now->grammar.variables()))
        if (!now->grammar.rulesOf(variable).empty())
            order.insert(variable);
    return order.members();
}

void removeRecursionAlong(Recorder& run, const Symbols& order, reason::RecursionForm form,
                          const RecursionNamer& name) {
    SymbolMap<std::size_t> numberOf;
    for (std::size_t at = 0; at < order.size(); ++at)
        numberOf[order[at]] = at + 1;
    for (std::size_t at = 0; at < order.size(); ++at) {
        for (std::size_t done = 0;;) {
            const RuleIds rules = nextRulesToSubstitute(run, order[at], numberOf, done);
            if (rules.empty())
                break;
            done = numberOf[run.rule(rules.front()).body.front()];
            substituteVariableAt(run, rules, 0);
        }
        removeImmediateRecursionOf(run, order[at], form, name(at));
    }
}

void removeImmediateRecursion(Recorder& run) {
    run.begin(Stage::Immediate);
    const auto before = run.snapshot();
    for (const Symbol variable : before->grammar.variables())
        removeImmediateRecursionOf(run, variable, reason::RecursionForm::WithEpsilon,
                                   run.symbols().name(variable));

    const auto after = run.snapshot();
    const RecursionGraph graph{after->grammar};
    if (!graph.components().hasCycle())
        return;
    for (const Offence& offence : offences(after->grammar, Form::LeftRecursionFree))
        run.because(after->ids[offence.rule]);
    const Symbol recursiveVariable = graph.components().nodesOnCycles().front();
    run.commit(reason::RecursionRemains{shortestCycleThrough(recursiveVariable, graph.successors())});
}

void removeRecursionInOrder(Recorder& run) {
    simplifyIfNeededThen(run, simplify, removeRecursionIfAny);
}

void removeRecursionIfAny(Recorder& run) {
    removeAnyRecursion(run, Stage::Ordered, reason::RecursionForm::WithEpsilon);
}

// Without ε-rules no recursion is hidden, and X′ never stands first. So cycles of unit rules do no harm.
void removeRecursionWithoutEpsilon(Recorder& run) {
    if (hasEpsilonWork(run))
        simplify(run);
    if (run.hasRules())
        removeAnyRecursion(run, Stage::OrderedEpsilonFree, reason::RecursionForm::EpsilonFree);
}

} // namespace gramstep
