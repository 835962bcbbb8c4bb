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
    /// To be called for each new record.
    void add(RuleId id);

private:
    void hash(RuleId id);

    const Trace& trace_;
    /// The heads whose lists are too long to search. `byContent_` has all their rules.
    SymbolSet hashedHeads_;
    HashIndex byContent_;
    SymbolMap<RuleIds> mentions_;
    /// The first rule that `mentions_` lacks.
    RuleId unscanned_ = 0;
    RuleId count_ = 0;
};

} // namespace gramstep
