#pragma once

#include "core/transform/recorder.h"

/// The single steps of stages that a move by hand can take too. None begins a section.
namespace gramstep {

// epsilon.cpp
/// Adds S₀ → S, and starts from S₀.
void addStart(Recorder& run, bool withEpsilonRule);
/// Deletes the rule A → ε, and adds each variant without A. The heads in `deleted`, which must hold A, lost
/// their ε-rules in the steps just before and do not get them back.
const Step& expandEpsilonRule(Recorder& run, RuleId id, const SymbolSet& deleted);

// unit.cpp
/// Deletes the rule A → B, and gives A the bodies of B, but no C for which A → C was deleted in the steps
/// just before.
const Step& expandUnitRule(Recorder& run, RuleId id, const std::function<bool(Symbol)>& wasDeleted);

// useless.cpp
/// One step for the non-generating variables and one for the unreachable ones, where there are any.
void removeUselessRules(Recorder& run);

// terminals.cpp
/// Puts `variable` for `terminal` in the long bodies, from `firstPosition` on. The variable has no rule yet,
/// or just the one for this terminal.
void replaceTerminal(Recorder& run, Symbol terminal, std::size_t firstPosition, Symbol variable);

// factoring.cpp
/// Factors the longest common prefix out of rules of one head.
void factorLongestPrefix(Recorder& run, const RuleIds& rules);

// numbered.cpp
/// Puts each variable of `to`, which no rule mentions, in place of the one of `from`.
void renameVariables(Recorder& run, const Symbols& from, const Symbols& to);

} // namespace gramstep
