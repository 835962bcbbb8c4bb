#pragma once

#include "core/analysis/sets.h"
#include "core/transform/recorder.h"

/// The stages that methods are made of, by file. Each begins its own section of the trace.
///
/// In the costs, |G| is the size of the grammar, V the number of its variables and k the length of its
/// longest body. They bound the size of the result, and the time is about proportional unless stated.
namespace gramstep {

// rounds.cpp. It is a part of other stages, and begins no section.
/// One step for each round, and one for the round that finds nothing. The rounds must be those of the current
/// grammar. Returns the variables that they found.
SymbolSet noteRounds(Recorder& run, reason::Set set, const Rounds& rounds);

// epsilon.cpp
/// Whether the options ask to drop ε and the language still has it.
bool mustDropEmptyWord(Recorder& run);
/// Whether an ε-rule must go, for the sake of the form or of the options.
bool hasEpsilonWork(Recorder& run);
/// Adds S₀ → S: the START step of the conversion to CNF.
void alwaysAddStart(Recorder& run);
/// ε-elimination by the nullable set (DEL). O(2ᵏ|G|).
void removeEpsilonRules(Recorder& run);
/// The same, as a stage of its own for the ε-rules that removing left recursion has made.
void removeNewEpsilonRules(Recorder& run);
/// Sipser's ε-elimination, one ε-rule at a time. O(2ᵏ|G|).
void removeEpsilonRulesOneByOne(Recorder& run);

// unit.cpp
/// Unit-rule elimination by unit closures (UNIT). O(V|G|).
void removeUnitRules(Recorder& run);
/// Sipser's unit-rule elimination, one rule at a time. O(V|G|), in time O(V²|G|).
void removeUnitRulesOneByOne(Recorder& run);

// useless.cpp
/// Reduces the grammar: removes the non-generating variables, then the unreachable ones. O(|G|).
void removeUselessVariables(Recorder& run);
/// The same without showing the rounds. It begins no section when nothing is useless.
void cleanUp(Recorder& run);

// simplify.cpp
/// Removes ε-rules, unit rules and useless variables, in that order. O(2ᵏV|G|).
void simplify(Recorder& run);
/// The same, but binarizes first where ε-elimination would be exponential. O(V|G|), or O(|G|²) if it does.
void simplifyPolynomially(Recorder& run);
/// Runs `stage` on the grammar as it is if a trial shows that to remove all left recursion, else after
/// `simplifier`.
void simplifyIfNeededThen(Recorder& run, void (*simplifier)(Recorder&), void (*stage)(Recorder&));

// terminals.cpp
/// Replaces each terminal a in a body of two or more symbols by a variable X_a (TERM). O(k|G|).
void replaceTerminals(Recorder& run);
/// The same with the names U_a.
void replaceTerminalsAsSipser(Recorder& run);
/// The same, but a terminal that begins a body stays, as GNF needs.
void replaceInnerTerminals(Recorder& run);

// split.cpp
/// Binarization to the right (BIN), with variables Z_i. O(|G|), in time O(k|G|) since each step is kept.
void splitLongBodies(Recorder& run);
/// The same with the names A_i.
void splitLongBodiesAsSipser(Recorder& run);

// mend_rules.cpp and rule_by_rule.cpp. Both need a simplified grammar, and take time O(k|G|).
/// TERM and binarization to the left, for one rule at a time.
void mendRules(Recorder& run);
/// TERM and binarization to the right, for one symbol at a time and with no sharing of variables.
void applyCasesRuleByRule(Recorder& run);

// factoring.cpp. Both give O(|G|), in time O(k|G| log |G|).
/// Binarization in which the bodies of a head that begin alike share one variable for their tails.
void splitWithSharedTails(Recorder& run);
/// Left factoring by the longest common prefix.
void factorCommonPrefixes(Recorder& run);

// left_recursion.cpp
/// Removes immediate, or direct, left recursion, and reports any that remains. O(|G|).
void removeImmediateRecursion(Recorder& run);
/// Paull's algorithm for left recursion, after simplifying if that is needed. Exponential at worst.
void removeRecursionInOrder(Recorder& run);
/// Paull's algorithm alone. Needs a simplified grammar.
void removeRecursionIfAny(Recorder& run);
/// Paull's algorithm with X → β | βX′ and X′ → α | αX′, after simplifying if there are ε-rules.
void removeRecursionWithoutEpsilon(Recorder& run);

// left_corner.cpp
/// Moore's left-corner transform, on the left-recursive variables only. O(V|G|) after any simplifying.
void removeRecursionByLeftCorners(Recorder& run);
/// The left-corner transform of Rosenkrantz and Lewis, on all variables. Needs a simplified grammar. O(V|G|).
void makeLeftCornerForm(Recorder& run);

// substitution.cpp
/// Substitutes leading variables in reverse topological order of the left-corner graph, until each body
/// begins with a terminal. Needs an ε-free grammar without left recursion. Exponential at worst.
void substituteSinks(Recorder& run);
/// Substitutes each leading variable once. Needs the left-corner form. O(|G|²).
void substituteOnce(Recorder& run);

// numbered.cpp
/// Greibach normal form: number the variables, run Paull's algorithm, remove its ε-rules, and substitute
/// back. Needs CNF. Exponential at worst.
void convertByNumbers(Recorder& run);
/// The same as in Hopcroft and Ullman, whose new variables B_i need no ε-rules.
void convertAsHopcroftUllman(Recorder& run);

} // namespace gramstep
