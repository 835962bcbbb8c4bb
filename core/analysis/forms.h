#pragma once

#include "core/grammar/grammar.h"

#include <array>
#include <variant>

namespace gramstep {

/// The normal forms. Those without ε-rules still allow S → ε on a start variable that no body mentions.
enum class Form : std::uint8_t {
    /// Chomsky normal form: A → BC or A → a.
    Cnf,
    /// CNF, with the start variable in no body.
    SipserCnf,
    /// Every body begins with a terminal.
    AlmostGnf,
    /// Greibach normal form: a terminal, then only variables.
    Gnf,
    EpsilonFree,
    UnitFree,
    UselessFree,
    /// All three of the above.
    Simplified,
    LeftRecursionFree,
    LeftFactored,
    /// Free of both ε-rules and left recursion.
    EpsilonAndRecursionFree,
};

/// The forms that the facts report. The others follow from these.
inline constexpr std::array allForms{Form::Cnf,         Form::SipserCnf,   Form::AlmostGnf,
                                     Form::Gnf,         Form::EpsilonFree, Form::UnitFree,
                                     Form::UselessFree, Form::Simplified,  Form::LeftRecursionFree,
                                     Form::LeftFactored};

/// The form's name in JSON.
std::string_view idOf(Form form);

/// Why a rule breaks a form. The comments say what Offence::symbol is.
enum class Fault : std::uint8_t {
    EpsilonRule,
    /// S → ε, but a body mentions S.
    EpsilonRuleOfUsedStart,
    UnitRule,
    /// The terminal.
    TerminalInLongBody,
    BodyTooLong,
    StartInBody,
    /// The variable.
    BeginsWithVariable,
    /// The terminal.
    InnerTerminal,
    /// The variable that generates nothing.
    NotGenerating,
    /// The head, which no derivation of a word reaches.
    Unreachable,
    ImmediateRecursion,
    /// The first variable, which leads back to the head.
    IndirectRecursion,
    /// The variable behind the nullable ones, which leads back to the head.
    HiddenRecursion,
    /// The first symbol, with which another alternative begins too.
    SharedPrefix,
};

struct Offence {
    std::size_t rule = 0;
    Fault fault = Fault::EpsilonRule;
    Symbol symbol;
};

/// A form, or a single fault that no rule may have.
using Requirement = std::variant<Form, Fault>;

/// The rules that violate a requirement, each once and in their order. Linear time.
std::vector<Offence> offences(const Grammar& grammar, const Requirement& requirement);
bool hasForm(const Grammar& grammar, Form form);

bool forbidsEpsilonRules(Form form);
/// Whether the grammar has the S → ε that the forms allow and their strict definitions do not.
bool hasKeptEpsilonRule(const Grammar& grammar);

} // namespace gramstep
