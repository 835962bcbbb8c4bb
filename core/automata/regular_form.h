#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/phrase_grammar.h"

namespace gramstep {

/// Why a grammar is neither right-linear nor left-linear. Both are positions of productions.
struct NotLinear {
    /// A rule that is neither, if there is one. Otherwise a rule that is only left-linear…
    std::size_t production = 0;
    /// …and this one is only right-linear.
    std::optional<std::size_t> opposite;
};

/// One change on the way to type 3. Each keeps the language.
struct RegularStep {
    enum class Kind : std::uint8_t {
        /// All rules of a left-linear grammar at once: added[i] replaces removed[i], and the last added
        /// rule lets the old start variable vanish.
        Turn,
        /// One rule with several terminals becomes a chain of rules with one each.
        Split,
        /// The unit rules of one variable give way to the other rules of the variables that they reach.
        Bypass,
    };

    Kind kind = Kind::Split;
    std::vector<Rule> removed;
    std::vector<Rule> added;
    /// For Bypass: the other variables that unit rules reach.
    Symbols reached;
};

/// The way from a right-linear or left-linear grammar to one of type 3.
struct RegularForm {
    Grammar input;
    /// None if the input has type 3.
    std::vector<RegularStep> steps;
    /// The grammar after the last step. Its table extends the input's.
    Grammar result;
    /// False if the budget ran out, and then the result does not have type 3 yet.
    bool isComplete = true;

    /// The grammar after the first `count` steps. Linear in the size of all steps.
    Grammar after(std::size_t count) const;
};

/// Removing unit rules can square the size of the grammar; the rest is linear and needs no budget.
Result<RegularForm, NotLinear> toRegularForm(const PhraseGrammar& grammar, Budget& budget);

} // namespace gramstep
