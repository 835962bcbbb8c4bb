#include "core/transform/stages/rounds.h"

namespace gramstep {

void noteRounds(Recorder& run, const Snapshot& snapshot, reason::Set set, const Rounds& rounds) {
    std::size_t number = 0;
    for (const auto& round : rounds) {
        reason::SetRound reason{set, ++number};
        for (const Finding& finding : round) {
            reason.joined.push_back(finding.variable);
            run.because(snapshot.ids[finding.rule]);
        }
        run.commit(std::move(reason));
    }
    run.commit(reason::SetRound{set, ++number});
}

} // namespace gramstep
