#include "core/transform/stage.h"

#include <algorithm>
#include <array>

namespace gramstep {

std::string_view idOf(Stage stage) {
    static constexpr auto ids = std::to_array<std::pair<Stage, std::string_view>>({
        {Stage::Verdict, "verdict"},
        {Stage::Prepare, "prepare"},
        {Stage::Simplify, "simplify"},
        {Stage::Epsilon, "epsilon"},
        {Stage::UnitClosure, "unit"},
        {Stage::Useless, "useless"},
        {Stage::NewStart, "new-start"},
        {Stage::EpsilonOneByOne, "epsilon-one-by-one"},
        {Stage::UnitOneByOne, "unit-one-by-one"},
        {Stage::Terminals, "terminals"},
        {Stage::Split, "split"},
        {Stage::SharedSplit, "shared-split"},
        {Stage::MendRules, "mend-rules"},
        {Stage::RuleByRule, "rule-by-rule"},
        {Stage::Ordered, "ordered"},
        {Stage::OrderedEpsilonFree, "ordered-epsilon-free"},
        {Stage::Immediate, "immediate"},
        {Stage::CycleCorners, "left-corner"},
        {Stage::NewEpsilon, "new-epsilon"},
        {Stage::Sinks, "sinks"},
        {Stage::Number, "number"},
        {Stage::SubstituteBack, "substitute-back"},
        {Stage::SubstituteIntoNew, "substitute-into-new"},
        {Stage::LeftCornerForm, "left-corner-form"},
        {Stage::SubstituteOnce, "substitute-once"},
        {Stage::InnerTerminals, "inner-terminals"},
        {Stage::LeftFactor, "left-factor"},
        {Stage::Uncover, "uncover"},
        {Stage::Cleanup, "tidy"},
        {Stage::ByHand, "by-hand"},
    });
    static_assert(ids.size() == static_cast<std::size_t>(Stage::ByHand) + 1 && std::ranges::is_sorted(ids));
    return ids.at(static_cast<std::size_t>(stage)).second;
}

} // namespace gramstep
