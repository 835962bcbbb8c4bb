#pragma once

#include "core/transform/methods.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// A step in words.
struct Narration {
    Text title;
    std::vector<Text> paragraphs;
    /// The current line of the stage's pseudocode.
    std::optional<std::size_t> line;
    /// The variable that the step is about.
    std::optional<Symbol> focus;
    Text caution;
};

/// Says what one step did and why, in terms of the grammar at hand. There is a call for each kind of reason.
class Narrator {
public:
    Narrator(const Trace& trace, const Method& method, const Notation& notation, std::size_t number)
        : trace_{trace}, method_{method}, notation_{notation}, number_{number}, step_{trace.step(number)} {}

    Narration narrate() const;

    // narrator.cpp
    Narration operator()(const reason::NothingToDo& reason) const;
    Narration operator()(const reason::AlreadyInForm& reason) const;
    Narration operator()(const reason::EmptyLanguage& reason) const;
    Narration operator()(const reason::SimplifyFirst& reason) const;
    Narration operator()(const reason::SplitFirst& reason) const;
    // narrate_simplifying.cpp
    Narration operator()(const reason::StartAdded& reason) const;
    Narration operator()(const reason::SetRound& reason) const;
    Narration operator()(const reason::UselessRemoved& reason) const;
    Narration operator()(const reason::VariantsAdded& reason) const;
    Narration operator()(const reason::EpsilonRuleDeleted& reason) const;
    Narration operator()(const reason::EpsilonRuleExpanded& reason) const;
    Narration operator()(const reason::ClosureFound& reason) const;
    Narration operator()(const reason::UnitRulesReplaced& reason) const;
    Narration operator()(const reason::UnitRuleExpanded& reason) const;
    Narration operator()(const reason::SelfRuleDropped& reason) const;
    // narrate_reshaping.cpp
    Narration operator()(const reason::TerminalReplaced& reason) const;
    Narration operator()(const reason::RuleIsFine& reason) const;
    Narration operator()(const reason::TerminalsOfRuleReplaced& reason) const;
    Narration operator()(const reason::RuleSplit& reason) const;
    Narration operator()(const reason::CaseApplied& reason) const;
    Narration operator()(const reason::Factored& reason) const;
    // narrate_recursion.cpp
    Narration operator()(const reason::Numbered& reason) const;
    Narration operator()(const reason::Renamed& reason) const;
    Narration operator()(const reason::Substituted& reason) const;
    Narration operator()(const reason::RecursionRemoved& reason) const;
    Narration operator()(const reason::NoBaseCase& reason) const;
    Narration operator()(const reason::RecursionRemains& reason) const;
    Narration operator()(const reason::SinkChosen& reason) const;
    Narration operator()(const reason::RestAdded& reason) const;
    Narration operator()(const reason::CornersSwapped& reason) const;

private:
    bool isByHand() const { return step_.stage == Stage::ByHand; }
    bool isInPaullsLoop() const {
        return step_.stage == Stage::Ordered || step_.stage == Stage::OrderedEpsilonFree;
    }
    Text symbol(Symbol symbol) const { return notation_.symbol(symbol); }
    Text rule(RuleId id) const { return notation_.rule(trace_.rule(id)); }
    /// "A → a | b and B → c", shortened when long.
    Text rules(const RuleIds& ids) const;
    RuleIds withHead(const RuleIds& ids, Symbol head) const;
    Symbol headOf(RuleId id) const { return trace_.rule(id).head; }
    /// "This adds …", or that the grammar has those rules already.
    Text whatIsAdded() const;

    const Trace& trace_;
    const Method& method_;
    const Notation& notation_;
    std::size_t number_;
    const Step& step_;
};

/// What lets a variable join the set in the first round, or in a later one. %1 is the start variable.
QString roundRule(reason::Set set, bool isFirst);

/// "X → Y → X".
Text cycleText(const Notation& notation, const Symbols& cycle);

} // namespace gramstep
