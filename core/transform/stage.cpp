#include "core/transform/stage.h"

namespace gramstep {

std::string_view idOf(Stage stage) {
    switch (stage) {
    case Stage::Verdict:
        return "verdict";
    case Stage::Prepare:
        return "prepare";
    case Stage::Simplify:
        return "simplify";
    case Stage::Epsilon:
        return "epsilon";
    case Stage::UnitClosure:
        return "unit";
    case Stage::Useless:
        return "useless";
    case Stage::NewStart:
        return "new-start";
    case Stage::EpsilonOneByOne:
        return "epsilon-one-by-one";
    case Stage::UnitOneByOne:
        return "unit-one-by-one";
    case Stage::Terminals:
        return "terminals";
    case Stage::Split:
        return "split";
    case Stage::SharedSplit:
        return "shared-split";
    case Stage::MendRules:
        return "mend-rules";
    case Stage::RuleByRule:
        return "rule-by-rule";
    case Stage::Ordered:
        return "ordered";
    case Stage::OrderedEpsilonFree:
        return "ordered-epsilon-free";
    case Stage::Immediate:
        return "immediate";
    case Stage::CycleCorners:
        return "left-corner";
    case Stage::NewEpsilon:
        return "new-epsilon";
    case Stage::Sinks:
        return "sinks";
    case Stage::Number:
        return "number";
    case Stage::SubstituteBack:
        return "substitute-back";
    case Stage::SubstituteIntoNew:
        return "substitute-into-new";
    case Stage::LeftCornerForm:
        return "left-corner-form";
    case Stage::SubstituteOnce:
        return "substitute-once";
    case Stage::InnerTerminals:
        return "inner-terminals";
    case Stage::LeftFactor:
        return "left-factor";
    case Stage::Uncover:
        return "uncover";
    case Stage::Cleanup:
        return "tidy";
    case Stage::ByHand:
        return "by-hand";
    }
    return {};
}

} // namespace gramstep
