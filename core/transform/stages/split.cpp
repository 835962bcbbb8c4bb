#include "core/grammar/new_names.h"
#include "core/transform/stages/stages.h"

#include <unordered_map>

namespace gramstep {
namespace {

/// X → Y₁Y₂…Yₖ becomes X → Y₁Z and Z → Y₂…Yₖ, and then the rule of Z is split. Equal tails share their Z.
void splitToTheRight(Recorder& run, const std::string& stem) {
    run.begin(Stage::Split);
    IndexedNames names;
    std::unordered_map<Symbols, Symbol, SymbolsHash> variableOf;
    for (RuleId id : run.rules()) {
        while (run.rule(id).body.size() > 2) {
            const Rule& rule = run.rule(id);
            Symbols tail{rule.body.begin() + 1, rule.body.end()};
            const auto [entry, isNew] = variableOf.try_emplace(tail);
            Symbol& variable = entry->second;
            if (isNew) {
                variable = names.next(run.symbols(), stem);
                run.placeBelow(variable, rule.head);
            }
            const RuleId shortened = run.replace(id, {rule.body.front(), variable});
            if (isNew)
                run.add({variable, tail}, {id, noRule});
            else
                run.because(run.rulesOf(variable).front());
            run.spend(tail.size());
            const Step& step = run.commit(reason::RuleSplit{variable, std::move(tail), !isNew});
            id = isNew ? step.added.back() : shortened;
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
