#include "core/transform/stages/stages.h"

namespace gramstep {

SymbolSet noteRounds(Recorder& run, reason::Set set, const Rounds& rounds) {
    const auto snapshot = run.snapshot();
    SymbolSet found;
    std::size_t number = 0;
    for (const auto& round : rounds) {
        reason::SetRound reason{set, ++number};
        for (const Finding& finding : round) {
            found.insert(finding.variable);
            reason.joined.push_back(finding.variable);
            run.because(snapshot->ids[finding.rule]);
        }
        run.commit(std::move(reason));
    }
    run.commit(reason::SetRound{set, ++number});
    return found;
}

} // namespace gramstep
