#pragma once

#include "core/grammar/phrase_grammar.h"

namespace gramstep::automata {

/// The types of the Chomsky hierarchy. The value is the type's number.
enum class ChomskyType : std::uint8_t {
    Unrestricted,
    /// xAy → xuy with u not empty, or S → ε for a start variable that no right side mentions.
    ContextSensitive,
    /// One variable on the left.
    ContextFree,
    /// A → aB, A → a or A → ε.
    Regular,
};

constexpr int numberOf(ChomskyType type) {
    return static_cast<int>(type);
}

/// Why a rule does not have the shape of some type.
enum class TypeObstacle : std::uint8_t {
    // Against type 3.
    UnitRule,
    SeveralVariables,
    VariableNotLast,
    SeveralTerminals,
    // Against type 2.
    LeftSideNotOneVariable,
    // Against type 1.
    NoVariableOnLeft,
    ErasesVariable,
    ErasesStartThatRecurs,
    Shortens,
    ChangesContext,
};

struct RuleType {
    /// The highest type whose shape the rule has.
    ChomskyType type = ChomskyType::Regular;
    /// Whether it keeps the grammar out of the next higher type. A → ε has type 3 and yet bars type 1.
    bool barsNextType = false;
    /// Against the grammar's next type if the rule bars it, else against the rule's own next type.
    std::optional<TypeObstacle> obstacle;
};

struct Hierarchy {
    /// The highest type whose shape all rules have.
    ChomskyType type = ChomskyType::Regular;
    /// One for each production.
    std::vector<RuleType> rules;
    bool isRightLinear = true;
    bool isLeftLinear = true;
    /// No rule shortens, except S → ε on a start variable that no right side mentions.
    bool isNonContracting = true;

    /// The highest type that the shape of the rules proves for the language, which may have a higher one.
    ChomskyType languageType() const;
};

/// Places a grammar in the Chomsky hierarchy by the shape of its rules. Linear.
Hierarchy classify(const PhraseGrammar& grammar);

/// A → wB or A → w, where w holds only terminals.
bool isRightLinear(const Production& production);
/// A → Bw or A → w, where w holds only terminals.
bool isLeftLinear(const Production& production);

} // namespace gramstep::automata
