#pragma once

#include <cstdint>
#include <string_view>

namespace gramstep {

enum class Stage : std::uint8_t {
    /// The grammar has the form already, or its language is empty.
    Verdict,
    /// Why the method must do something else first.
    Prepare,
    /// Stands for the next three when none of them has work.
    Simplify,
    Epsilon,
    UnitClosure,
    Useless,
    NewStart,
    EpsilonOneByOne,
    UnitOneByOne,
    Terminals,
    Split,
    SharedSplit,
    MendRules,
    RuleByRule,
    Ordered,
    OrderedEpsilonFree,
    Immediate,
    CycleCorners,
    NewEpsilon,
    Sinks,
    Number,
    SubstituteBack,
    SubstituteIntoNew,
    LeftCornerForm,
    SubstituteOnce,
    InnerTerminals,
    LeftFactor,
    /// Substitutes the variables that hide a common prefix, and factors it out.
    Uncover,
    /// Removes the variables that a method has made useless.
    Cleanup,
    /// One move of a route that the user chose.
    ByHand,
};

/// The stage's name in JSON.
std::string_view idOf(Stage stage);

} // namespace gramstep
