#pragma once

#include "core/words/chart.h"

#include <functional>
#include <unordered_map>

namespace gramstep {

using ProofsByClaim = std::unordered_map<Claim, Proof, ClaimHash>;

/// The proofs that make up a cheapest tree of a claim that holds. Each use of a rule has a cost. A claim that
/// `isGiven` costs nothing and gets no proof. Nothing when the budget runs out.
std::optional<ProofsByClaim> cheapestProofs(const Chart& chart, const Claim& goal,
                                            const std::function<bool(const Claim&)>& isGiven,
                                            std::span<const std::uint8_t> ruleCosts, Budget& budget);

} // namespace gramstep
