#include "core/grammar/hash_index.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/stages.h"

namespace gramstep {
namespace {

/// X → Y₁Y₂…Yₖ becomes X → Y₁Z and Z → Y₂…Yₖ, and then the rule of Z is split. Equal tails share their Z.
void splitToTheRight(Recorder& run, const std::string& stem) {
    run.begin(Stage::Split);
    IndexedNames names;
    // For each new variable, the rule with which it began, and an index of their bodies.
    RuleIds tails;
    HashIndex byBody;
    for (RuleId id : run.rules()) {
        while (run.rule(id).body.size() > 2) {
            const Rule& rule = run.rule(id);
            Symbols tail{rule.body.begin() + 1, rule.body.end()};
            // Tails that differ only in their first symbol are neighbours in the index.
            const std::uint64_t hash = SymbolsHash{}(SymbolSpan{tail}.subspan(1)) + tail.front().index();
            const auto hasTail = [&](std::uint32_t at) { return run.rule(tails[at]).body == tail; };
            const std::uint32_t at =
                byBody.findOrAdd(hash, static_cast<std::uint32_t>(tails.size()), hasTail);
            const bool isNew = at == tails.size();
            const Symbol variable = isNew ? names.next(run.symbols(), stem) : run.rule(tails[at]).head;
            if (isNew)
                run.placeBelow(variable, rule.head);
            const RuleId shortened = run.replaceByNew(id, {rule.body.front(), variable});
            if (isNew)
                run.add({variable, tail}, {id, noRule});
            else
                run.because(run.rulesOf(variable).front());
            run.spend(tail.size());
            const Step& step = run.commit(reason::RuleSplit{variable, std::move(tail), !isNew});
            id = isNew ? step.added.back() : shortened;
            if (isNew)
                tails.push_back(id);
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
