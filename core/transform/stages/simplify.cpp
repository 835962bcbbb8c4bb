#include "core/analysis/forms.h"
#include "core/analysis/sets.h"
#include "core/analysis/unit_graph.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

/// A body with this many nullable occurrences has at most 256 variants.
constexpr std::ptrdiff_t mostNullableOccurrences = 8;

/// The rules that can hide left recursion from a method: ε-rules, and unit rules on a cycle.
RuleIds rulesThatHideRecursion(const Snapshot& snapshot) {
    const Components units{snapshot.grammar.variables(), unitGraph(snapshot.grammar)};
    RuleIds rules;
    for (const Rule& rule : snapshot.grammar.rules()) {
        const bool isUsedEpsilonRule = rule.isEpsilon() && snapshot.grammar.isInSomeBody(rule.head);
        if (isUsedEpsilonRule || (rule.isUnit() && units.isOnCycle(rule.head, rule.body.front())))
            rules.push_back(snapshot.idOf(rule));
    }
    return rules;
}

} // namespace

void simplify(Recorder& run) {
    const auto has = [&](Form form) { return hasForm(run.snapshot()->grammar, form); };
    if (has(Form::UnitFree) && has(Form::EpsilonFree) && run.isReduced() && !mustDropEmptyWord(run)) {
        run.begin(Stage::Simplify);
        return;
    }
    removeEpsilonRules(run);
    removeUnitRules(run);
    removeUselessVariables(run);
}

void simplifyPolynomially(Recorder& run) {
    const auto before = run.snapshot();
    const SymbolSet nullable = nullableVariables(before->grammar);
    const auto hasManyVariants = [&](RuleId id) {
        const auto isNullable = [&](Symbol symbol) { return nullable.contains(symbol); };
        return std::ranges::count_if(run.rule(id).body, isNullable) > mostNullableOccurrences;
    };
    if (const auto found = std::ranges::find_if(before->ids, hasManyVariants); found != before->ids.end()) {
        run.begin(Stage::Prepare);
        run.because(*found);
        run.commit(reason::SplitFirst{});
        splitWithSharedTails(run);
    }
    simplify(run);
}

void simplifyIfNeededThen(Recorder& run, void (*simplifier)(Recorder&), void (*stage)(Recorder&)) {
    const auto before = run.snapshot();
    const auto leavesRecursion = [&] {
        const Trace trial = Recorder::record(before->grammar, run.options(), stage);
        return !trial.interruption() && !hasForm(trial.result(), Form::LeftRecursionFree);
    };
    if (const auto hiding = rulesThatHideRecursion(*before); !hiding.empty() && leavesRecursion()) {
        run.begin(Stage::Prepare);
        for (const RuleId id : hiding)
            run.because(id);
        run.commit(reason::SimplifyFirst{});
        simplifier(run);
    }
    if (run.hasRules())
        stage(run);
}

} // namespace gramstep
