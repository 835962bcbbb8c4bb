#pragma once

#include "core/tables/lookahead_set.h"

#include <span>

namespace gramstep::tables {

/// The set numbered `larger` holds all of the set numbered `smaller`.
struct Inclusion {
    std::uint32_t larger = 0;
    std::uint32_t smaller = 0;
};

/// Enlarges the sets as little as makes every inclusion hold. This is DeRemer and Pennello's Digraph: the
/// sets of a strongly connected component are equal, so each set and each inclusion costs one union.
void closeUnder(std::vector<LookaheadSet>& sets, std::span<const Inclusion> inclusions);

} // namespace gramstep::tables
