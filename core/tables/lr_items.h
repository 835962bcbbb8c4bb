#pragma once

#include "core/tables/first_follow.h"

namespace gramstep::tables {

/// All LR(1) items with one core. Without lookaheads it is an LR(0) item.
struct LrItem {
    DottedRule core;
    LookaheadSet lookaheads;

    bool operator==(const LrItem&) const = default;
};

using ItemSet = std::vector<LrItem>;

/// The useful rules of a grammar, after a new rule 0, S′ → S.
Grammar augmented(const Grammar& grammar);

/// The closure of item sets. It keeps its scratch space, so it is not for two threads at once.
///
/// All rules of a variable come in together and with the same lookaheads, so the fixed point is taken over
/// variables. A closure costs its own size in unions, and again for each time that a variable's set grows.
class Closure {
public:
    /// `sets` are those of an augmented grammar, and must outlive it.
    explicit Closure(const FirstFollow& sets) : sets_{sets}, slots_{sets.grammar().symbols()} {}

    /// The kernel, then the added items breadth-first. They have lookaheads if the kernel has.
    ItemSet of(const ItemSet& kernel);
    /// The number of items that the last call looked at.
    std::uint64_t visits() const { return visits_; }

private:
    struct Predicted {
        Symbol variable;
        LookaheadSet lookaheads;
        bool isWaiting = false;
    };

    /// `inherited` is empty for an LR(0) item.
    void predictFrom(DottedRule item, const LookaheadSet& inherited);

    const FirstFollow& sets_;
    /// A variable's position in `predicted_`, from 1.
    SymbolMap<std::uint32_t> slots_;
    std::vector<Predicted> predicted_;
    std::vector<std::uint32_t> waiting_;
    std::uint64_t visits_ = 0;
};

} // namespace gramstep::tables
