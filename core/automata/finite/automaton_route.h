#pragma once

#include "core/automata/finite/nfa_construction.h"
#include "core/automata/finite/regular_form.h"
#include "core/automata/finite/subset_construction.h"

namespace gramstep::automata {

enum class AutomatonKind : std::uint8_t { Nfa, Dfa };

/// All constructions from a regular grammar to an automaton, as far as the budget reached.
struct AutomatonRoute {
    RegularForm form;
    /// Absent if the grammar did not reach type 3.
    std::optional<NfaConstruction> nfa;
    /// Absent also if only an NFA was asked for.
    std::optional<SubsetConstruction> subsets;

    /// The automaton that was asked for, or null if the budget ran out.
    const Automaton* result() const;
};

Result<AutomatonRoute, NotLinear> toAutomaton(const PhraseGrammar& grammar, AutomatonKind kind,
                                              const std::stop_token& stop = {});

} // namespace gramstep::automata
