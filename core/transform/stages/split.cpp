#include "core/grammar/hash_index.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/stages.h"

namespace gramstep {
namespace {

/// X → Y₁Y₂…Yₖ becomes X → Y₁Z and Z → Y₂…Yₖ, and then the rule of Z is split. Equal tails share their Z.
void splitToTheRight(Recorder& run, const std::string& stem) {
    run.begin(Stage::Split);
    IndexedNames names;
    // The rule with which each new variable began.
    HashIndex byTail;
    for (RuleId id : run.rules()) {
        while (run.rule(id).body.size() > 2) {
            const Rule& rule = run.rule(id);
            Symbols tail{rule.body.begin() + 1, rule.body.end()};
            const auto hasTail = [&](RuleId other) { return run.rule(other).body == tail; };
            const RuleId earlier = byTail.find(SymbolsHash{}(tail), hasTail);
            const bool isNew = earlier == HashIndex::none;
            const Symbol variable = isNew ? names.next(run.symbols(), stem) : run.rule(earlier).head;
            if (isNew)
                run.placeBelow(variable, rule.head);
            const RuleId shortened = run.replace(id, {rule.body.front(), variable});
            if (isNew)
                run.add({variable, tail}, {id, noRule});
            else
                run.because(run.rulesOf(variable).front());
            run.spend(tail.size());
            const Step& step = run.commit(reason::RuleSplit{variable, tail, !isNew});
            id = isNew ? step.added.back() : shortened;
            if (isNew)
                byTail.set(SymbolsHash{}(tail), id, hasTail);
        }
    }
}

} // namespace

void splitLongBodies(Recorder& run) {
    splitToTheRight(run, "Z");
}

void splitLongBodiesAsSipser(Recorder& run) {
    splitToTheRight(run, "A");
}

} // namespace gramstep
