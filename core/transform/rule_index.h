#pragma once

#include "core/grammar/hash_index.h"
#include "core/transform/trace.h"

namespace gramstep {

/// Finds the rules of a trace by their content or by a symbol in their body.
class RuleIndex {
public:
    explicit RuleIndex(const Trace& trace) : trace_{trace} {}

    /// The newest rule with this content, dead or alive, or `noRule`.
    RuleId find(const Rule& rule) const;
    /// Dead or alive, oldest first.
    std::vector<RuleId> mentioning(Symbol symbol) const;
    void add(RuleId id);

private:
    struct Mention {
        RuleId id = noRule;
        std::uint32_t earlier = 0;
    };

    const Trace& trace_;
    HashIndex byContent_;
    /// A linked list for each symbol, all in one array. Position 0 ends them all.
    std::vector<Mention> mentions_ = std::vector<Mention>(1);
    SymbolMap<std::uint32_t> lastMention_;
};

} // namespace gramstep
