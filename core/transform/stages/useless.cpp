#include "core/analysis/sets.h"
#include "core/grammar/ranges.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

void removeVariablesOutside(Recorder& run, reason::Set set, const SymbolSet& kept) {
    const auto before = run.snapshot();
    const Grammar& grammar = before->grammar;
    if (kept.size() == grammar.variables().size())
        return;
    const auto isUseless = [&](Symbol symbol) { return symbol.isVariable() && !kept.contains(symbol); };
    bool hasRemoved = false;
    for (const Rule& rule : grammar.rules()) {
        if (isUseless(rule.head) || std::ranges::any_of(rule.body, isUseless)) {
            run.remove(before->idOf(rule));
            hasRemoved = true;
        }
    }
    if (hasRemoved)
        run.commit(reason::UselessRemoved{set, filtered(grammar.variables(), isUseless)});
}

} // namespace

void removeUselessVariables(Recorder& run) {
    run.begin(Stage::Useless);
    if (run.isReduced())
        return;
    const Rounds generating = generatingRounds(run.snapshot()->grammar);
    removeVariablesOutside(run, reason::Set::Generating,
                           noteRounds(run, reason::Set::Generating, generating));
    if (!run.hasRules())
        return;
    const Rounds reachable = reachableRounds(run.snapshot()->grammar);
    SymbolSet reached = noteRounds(run, reason::Set::Reachable, reachable);
    reached.insert(run.start());
    removeVariablesOutside(run, reason::Set::Reachable, reached);
    run.noteReduced();
}

void cleanUp(Recorder& run) {
    if (run.isReduced())
        return;
    run.begin(Stage::Cleanup);
    removeUselessRules(run);
}

void removeUselessRules(Recorder& run) {
    removeVariablesOutside(run, reason::Set::Generating, generatingVariables(run.snapshot()->grammar));
    removeVariablesOutside(run, reason::Set::Reachable, reachableVariables(run.snapshot()->grammar));
}

} // namespace gramstep
