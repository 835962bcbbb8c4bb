#pragma once

#include "core/transform/by_hand/move.h"

namespace gramstep {

/// A good next move.
struct Hint {
    enum class Why : std::uint8_t {
        /// The form forbids what the move removes.
        Forbidden,
        /// It comes first, since later moves would copy what it removes, or rely on its absence.
        Prepares,
        /// The options drop the empty word.
        DropsEmptyWord,
        /// ε-rules hide left recursion.
        HidesRecursion,
        /// The substitution shortens a cycle of R_G.
        ShortensCycle,
        /// Too much is left to do by hand.
        TooLong,
    };

    Move move;
    Why why = Why::Forbidden;
};

/// Whether the grammar has the form of the goal's default method, and lacks ε if that is to be dropped.
bool reachesGoal(const Grammar& grammar, std::string_view goal, EmptyWord emptyWord);

/// Nothing once the goal is reached. It looks only at the grammar, so it can take over from any route, and
/// following the hints always ends at the goal: they work through the textbook's stages in their order, and
/// no stage makes endless work for an earlier one.
std::optional<Hint> nextHint(const Grammar& grammar, std::string_view goal, EmptyWord emptyWord);

} // namespace gramstep
