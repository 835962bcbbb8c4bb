#pragma once

#include "core/analysis/forms.h"

#include <variant>

/// Why a step was taken, as data. Its removed and added rules and its causes are in the Step itself.
namespace gramstep::reason {

struct NothingToDo {};
struct AlreadyInForm {
    Form form;
};
struct EmptyLanguage {};
/// Without simplifying, the method would leave left recursion behind, because of the step's causes.
struct SimplifyFirst {};
/// The step's causes have so many nullable variables that their variants would be too many.
struct SplitFirst {};

struct StartAdded {
    Symbol old;
    Symbol fresh;
};

enum class Set : std::uint8_t { Nullable, Generating, Reachable };
/// One iteration of a fixed point. Each variable that joins has its rule among the causes. Nothing joins in
/// the last round.
struct SetRound {
    Set set;
    std::size_t round = 0;
    Symbols joined;
};
/// The rules with variables outside the set are removed.
struct UselessRemoved {
    Set set;
    Symbols variables;
};

/// The variants of a rule leave out nullable variables. The rule is the step's cause.
struct VariantsAdded {
    Symbols nullable;
    bool leavesOutEmptyVariant = false;
};
struct EpsilonRuleDeleted {
    Symbol variable;
};
struct EpsilonRuleExpanded {
    Symbol variable;
    /// The heads of ε-rules that were deleted earlier and stay deleted.
    Symbols notAddedBack;
};

struct ClosureFound {
    /// The variable itself comes first. A large closure is cut short.
    Symbols members;
    bool isCut = false;
};
struct UnitRulesReplaced {
    Symbol variable;
};
struct UnitRuleExpanded {
    Symbol variable;
    Symbol target;
    /// The bodies of unit rules that were deleted earlier and stay deleted.
    Symbols notAddedBack;
};
struct SelfRuleDropped {
    Symbol variable;
};

struct TerminalReplaced {
    Symbol terminal;
    Symbol variable;
    /// The variable's rule is then the step's cause.
    bool isReused = false;
};
/// The step's cause is in CNF already.
struct RuleIsFine {};
struct TerminalsOfRuleReplaced {
    Symbols terminals;
    Symbols variables;
};
struct RuleSplit {
    /// Stands for `part` of the removed rule.
    Symbol variable;
    Symbols part;
    bool isReused = false;
};
enum class Case : std::uint8_t { VariableThenTerminal, LongBody, TerminalFirst };
struct CaseApplied {
    Case which;
    Symbol variable;
};
/// The removed rules of `head` begin with `prefix`, which may be empty. `variable` takes what follows it.
struct Factored {
    Symbol head;
    Symbols prefix;
    Symbol variable;
    bool isReused = false;
};

struct Numbered {
    Symbols order;
};
struct Renamed {
    Symbols from;
    Symbols to;
};
/// The causes are the rules of `variable`.
struct Substituted {
    Symbol variable;
    Symbol into;
};
/// How X → Xα | β is rewritten.
enum class RecursionForm : std::uint8_t {
    /// X → βX′ and X′ → αX′ | ε.
    WithEpsilon,
    /// X → β | βX′ and X′ → α | αX′. The rules X → β are the step's causes.
    EpsilonFree,
};
struct RecursionRemoved {
    Symbol variable;
    Symbol fresh;
    RecursionForm form = RecursionForm::WithEpsilon;
};
/// Every rule of the variable begins with the variable.
struct NoBaseCase {
    Symbol variable;
};
struct RecursionRemains {
    Symbols cycle;
};
/// A sink of the left-corner graph. The causes are the rules that begin with it.
struct SinkChosen {
    Symbol sink;
};

/// `rest` is `variable`/`corner`: the rest of a `variable` that began with a `corner`.
struct RestAdded {
    Symbol variable;
    Symbol corner;
    Symbol rest;
};
/// The rules of `variable` become A → β A/B, for each left corner B and its other bodies β.
struct CornersSwapped {
    Symbol variable;
};

} // namespace gramstep::reason

namespace gramstep {

using Reason = std::variant<
    reason::NothingToDo, reason::AlreadyInForm, reason::EmptyLanguage, reason::SimplifyFirst,
    reason::SplitFirst, reason::StartAdded, reason::SetRound, reason::UselessRemoved, reason::VariantsAdded,
    reason::EpsilonRuleDeleted, reason::EpsilonRuleExpanded, reason::ClosureFound, reason::UnitRulesReplaced,
    reason::UnitRuleExpanded, reason::SelfRuleDropped, reason::TerminalReplaced, reason::RuleIsFine,
    reason::TerminalsOfRuleReplaced, reason::RuleSplit, reason::CaseApplied, reason::Factored,
    reason::Numbered, reason::Renamed, reason::Substituted, reason::RecursionRemoved, reason::NoBaseCase,
    reason::RecursionRemains, reason::SinkChosen, reason::RestAdded, reason::CornersSwapped>;

} // namespace gramstep
