#pragma once

#include "core/transform/trace.h"

namespace gramstep {

/// Finds the rules of a trace by their content or by a symbol in their body. Both indexes are flat arrays,
/// because allocating for each rule cost more than the conversions did.
class RuleIndex {
public:
    explicit RuleIndex(const Trace& trace) : trace_{trace} {}

    /// The newest rule with this content, dead or alive, or `noRule`.
    RuleId find(const Rule& rule) const { return slots_[slotOf(rule, hashOf(rule))].id; }
    /// Dead or alive, oldest first.
    std::vector<RuleId> mentioning(Symbol symbol) const;
    void add(RuleId id);

private:
    struct Slot {
        std::uint32_t hash = 0;
        RuleId id = noRule;
    };
    struct Mention {
        RuleId id = noRule;
        std::uint32_t earlier = 0;
    };

    static std::uint32_t hashOf(const Rule& rule);
    /// The slot that holds the rule, or the empty one where it belongs.
    std::size_t slotOf(const Rule& rule, std::uint32_t hash) const;
    void grow();

    const Trace& trace_;
    /// Open addressing, at most half full. The size is a power of two.
    std::vector<Slot> slots_ = std::vector<Slot>(64);
    std::size_t filled_ = 0;
    /// A linked list for each symbol. Position 0 ends them all.
    std::vector<Mention> mentions_ = std::vector<Mention>(1);
    SymbolMap<std::uint32_t> lastMention_;
};

} // namespace gramstep
