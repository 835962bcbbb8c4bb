#pragma once

#include "core/analysis/sets.h"
#include "core/tables/first_follow.h"

namespace gramstep::tables {

enum class SetKind : std::uint8_t { First, Follow };

/// The members that one rule puts into one set in one round.
struct SetStep {
    /// The comments say what `place` is.
    enum class Reason : std::uint8_t {
        /// A → α•Xβ with a nullable α puts FIRST(X) into FIRST(A).
        Begins,
        /// The end marker follows the start variable. There is no place.
        Start,
        /// A → α•Bβ puts FIRST(β) into FOLLOW(B).
        StandsBefore,
        /// A → α•Bβ with a nullable β puts FOLLOW(A) into FOLLOW(B).
        Ends,
    };

    Reason reason = Reason::Begins;
    Symbol variable;
    DottedRule place;
    /// From 1.
    std::size_t round = 1;
    /// Those that the set did not have.
    LookaheadSet members;
};

/// FIRST and FOLLOW as they are found by hand: the nullable variables, then FIRST, then FOLLOW, each by
/// iteration to a fixed point. A round uses only what earlier rounds found, and visits only the rules that
/// read a set which grew in the last one. At worst that is O(|G| T) unions, for T terminals.
class SetRounds {
public:
    /// Nothing when the budget runs out.
    static std::optional<SetRounds> of(const Grammar& grammar, Budget& budget);

    const FirstFollow& sets() const { return sets_; }
    const Rounds& nullableRounds() const { return nullable_; }
    const std::vector<SetStep>& steps(SetKind kind) const { return historyOf(kind).steps; }
    /// The positions in steps() of those that add to a variable's set.
    const std::vector<std::size_t>& stepsOf(SetKind kind, Symbol variable) const {
        return historyOf(kind).byVariable[variable];
    }
    /// The position of the step that adds a member. Nothing if it is none.
    std::optional<std::size_t> stepThatAdds(SetKind kind, Symbol variable, Lookahead member) const;

private:
    struct History {
        std::vector<SetStep> steps;
        SymbolMap<std::vector<std::size_t>> byVariable;
    };

    explicit SetRounds(FirstFollow sets) : sets_{std::move(sets)} {}
    const History& historyOf(SetKind kind) const { return kind == SetKind::First ? first_ : follow_; }
    /// `offered` are the steps of round 1, and `readers` those that pass on a variable's members.
    bool iterate(History& history, std::vector<SetStep> offered,
                 const SymbolMap<std::vector<SetStep>>& readers, Budget& budget) const;
    bool findFirst(Budget& budget);
    bool findFollow(Budget& budget);

    FirstFollow sets_;
    Rounds nullable_;
    History first_;
    History follow_;
};

} // namespace gramstep::tables
