#pragma once

#include "core/grammar/hash_index.h"
#include "core/transform/trace.h"

namespace gramstep {

/// Finds the rules of a growing trace by their content or by a symbol in their body. Both indexes are built
/// on demand, since most heads have few rules and most stages never search bodies.
class RuleIndex {
public:
    explicit RuleIndex(const Trace& trace) : trace_{trace} {}

    /// The newest rule with this content, dead or alive, or `noRule`.
    RuleId find(const Rule& rule);
    /// Dead or alive, oldest first.
    const RuleIds& mentioning(Symbol symbol);

private:
    void hash(RuleId id);

    const Trace& trace_;
    /// The heads whose lists are too long to search. Only their rules are in `byContent_`.
    SymbolSet hashedHeads_;
    HashIndex byContent_;
    SymbolMap<RuleIds> mentions_;
    /// The first rules that `byContent_` and `mentions_` have yet to look at.
    RuleId unhashed_ = 0;
    RuleId unscanned_ = 0;
};

} // namespace gramstep
