#include "core/analysis/forms.h"
#include "core/analysis/sets.h"
#include "core/transform/stages/rounds.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

void removeVariablesOutside(Recorder& run, reason::Set set) {
    const auto before = run.snapshot();
    const Grammar& grammar = before->grammar;
    const SymbolSet kept =
        set == reason::Set::Generating ? generatingVariables(grammar) : reachableVariables(grammar);
    const auto isUseless = [&](Symbol symbol) { return symbol.isVariable() && !kept.contains(symbol); };
    reason::UselessRemoved reason{set};
    std::ranges::copy_if(grammar.variables(), std::back_inserter(reason.variables), isUseless);
    bool hasRemoved = false;
    for (const Rule& rule : grammar.rules()) {
        if (isUseless(rule.head) || std::ranges::any_of(rule.body, isUseless)) {
            run.remove(before->idOf(rule));
            hasRemoved = true;
        }
    }
    if (hasRemoved)
        run.commit(std::move(reason));
}

} // namespace

void removeUselessVariables(Recorder& run) {
    run.begin(Stage::Useless);
    if (hasForm(run.snapshot()->grammar, Form::UselessFree))
        return;
    noteRounds(run, *run.snapshot(), reason::Set::Generating, generatingRounds(run.snapshot()->grammar));
    removeVariablesOutside(run, reason::Set::Generating);
    if (!run.hasRules())
        return;
    noteRounds(run, *run.snapshot(), reason::Set::Reachable, reachableRounds(run.snapshot()->grammar));
    removeVariablesOutside(run, reason::Set::Reachable);
}

void cleanUp(Recorder& run) {
    if (hasForm(run.snapshot()->grammar, Form::UselessFree))
        return;
    run.begin(Stage::Cleanup);
    removeVariablesOutside(run, reason::Set::Generating);
    removeVariablesOutside(run, reason::Set::Reachable);
}

} // namespace gramstep
