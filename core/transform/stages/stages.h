#pragma once

#include "core/transform/recorder.h"

/// The stages that methods are made of, by file. Each begins its own section of the trace.
namespace gramstep {

// epsilon.cpp
bool mustDropEmptyWord(Recorder& run);
void alwaysAddStart(Recorder& run);
void removeEpsilonRules(Recorder& run);
void removeNewEpsilonRules(Recorder& run);
void removeEpsilonRulesOneByOne(Recorder& run);

// unit.cpp
void removeUnitRules(Recorder& run);
void removeUnitRulesOneByOne(Recorder& run);

// useless.cpp
void removeUselessVariables(Recorder& run);
/// Takes no step, and begins no section, when nothing is useless.
void cleanUp(Recorder& run);

// simplify.cpp
void simplify(Recorder& run);
/// Splits first where leaving out nullable variables would be exponential.
void simplifyPolynomially(Recorder& run);
/// Runs `stage` as typed if that removes all left recursion, else after `simplifier`.
void simplifyIfNeededThen(Recorder& run, void (*simplifier)(Recorder&), void (*stage)(Recorder&));

// terminals.cpp
void replaceTerminals(Recorder& run);
void replaceTerminalsAsSipser(Recorder& run);
void replaceInnerTerminals(Recorder& run);

// split.cpp
void splitLongBodies(Recorder& run);
void splitLongBodiesAsSipser(Recorder& run);

// mend_rules.cpp and rule_by_rule.cpp. Both need a simplified grammar.
void mendRules(Recorder& run);
void applyCasesRuleByRule(Recorder& run);

// factoring.cpp
void splitWithSharedTails(Recorder& run);
void factorCommonPrefixes(Recorder& run);

// left_recursion.cpp
void removeImmediateRecursion(Recorder& run);
void removeRecursionInOrder(Recorder& run);
/// Needs a simplified grammar.
void removeRecursionIfAny(Recorder& run);

// left_corner.cpp
void removeRecursionByLeftCorners(Recorder& run);
/// Needs a simplified grammar.
void makeLeftCornerForm(Recorder& run);

// substitution.cpp
/// Needs an ε-free grammar whose R_G has no cycle.
void substituteSinks(Recorder& run);
/// Needs the left-corner form.
void substituteOnce(Recorder& run);

// numbered.cpp. Needs CNF.
void convertByNumbers(Recorder& run);

} // namespace gramstep
