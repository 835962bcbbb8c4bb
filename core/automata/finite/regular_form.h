#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/phrase_grammar.h"

namespace gramstep::automata {

/// Why a grammar is neither right-linear nor left-linear. Both are positions of productions.
struct NotLinear {
    /// A rule that is neither, if there is one. Otherwise a rule that is only left-linear.
    std::size_t production = 0;
    /// In the second case, a rule that is only right-linear.
    std::optional<std::size_t> opposite;
};

/// One change on the way to type 3. Each keeps the language.
struct RegularStep {
    enum class Kind : std::uint8_t {
        /// Makes a left-linear grammar right-linear, all rules at once: added[i] replaces removed[i], and the
        /// last added rule is an ε-rule for the old start variable.
        ToRightLinear,
        /// One rule with several terminals becomes a chain of rules with one each.
        Split,
        /// Replaces the unit rules of one variable by the other rules of its unit closure.
        RemoveUnitRules,
    };

    Kind kind = Kind::Split;
    std::vector<Rule> removed;
    std::vector<Rule> added;
    /// For RemoveUnitRules: the other variables that the remaining unit rules reach.
    Symbols reached;
};

/// The steps from a right-linear or left-linear grammar to one of type 3. The grammars in between are not
/// stored.
struct RegularForm {
    Grammar input;
    /// None if the input has type 3.
    std::vector<RegularStep> steps;
    /// The grammar after the last step. Its table extends the input's.
    Grammar result;
    /// False if the budget ran out, and then the result does not have type 3 yet.
    bool isComplete = true;

    /// The grammar after the first `count` steps. Linear in the input and those steps.
    Grammar after(std::size_t count) const;
};

/// Removing unit rules can square the size of the grammar, and takes O(|V|² |G|) at worst. The rest is linear
/// and spends no budget.
Result<RegularForm, NotLinear> toRegularForm(const PhraseGrammar& grammar, Budget& budget);

} // namespace gramstep::automata
