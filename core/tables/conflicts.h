#pragma once

#include "core/tables/conflict_examples.h"

namespace gramstep::tables {

enum class ConflictCause : std::uint8_t {
    /// The budget ran out.
    Unknown,
    /// Two trees of one word part ways in this cell.
    Ambiguity,

    // LL(1)
    LeftRecursion,
    /// Two bodies begin with the same symbol.
    CommonPrefix,
    /// Two bodies begin with different symbols, but both can begin with the lookahead.
    HiddenPrefix,
    /// A nullable body is there because the lookahead may follow the variable.
    FirstFollow,

    // LR, by the weakest table that does not have the conflict.
    /// SLR(1) does not.
    NoLookahead,
    /// LALR(1) does not.
    CoarseFollow,
    /// LR(1) does not.
    MergedStates,
    /// LR(1) has it too.
    OneLookaheadIsTooFew,
};

/// The cause's name in JSON.
std::string_view idOf(ConflictCause cause);

struct ConflictExplanation {
    struct Choice {
        Action action;
        /// Whether it is the right move in some word. Nothing when the budget ran out.
        std::optional<bool> isNeeded;
        /// Such a word, in which that comes as early as it can.
        std::optional<Example> example;
    };

    Cell cell;
    std::vector<Choice> choices;
    /// A shortest input that brings the parser to the cell, without the lookahead. Where the lookahead can
    /// come next in a word, it is the shortest among the beginnings of words. Nothing if no input gets there,
    /// as in a useless rule, or only a very long one.
    std::optional<Symbols> input;
    ConflictCause cause = ConflictCause::Unknown;
    /// For an ambiguity, the two trees.
    std::vector<parsing::ParseTree> trees;
};

/// Explains the first `most` conflicts of a table. Each lookahead costs an ExampleFinder, and each conflict a
/// general parse of its examples. Ambiguity is undecidable, so it is found only where an example shows it.
std::vector<ConflictExplanation> explainConflicts(const ParseTable& table, std::size_t most, Budget& budget);

} // namespace gramstep::tables
