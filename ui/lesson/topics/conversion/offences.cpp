#include "ui/lesson/topics/conversion/offences.h"

#include "ui/lesson/parts/folding.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/topics/conversion/keys.h"
#include "ui/lesson/topics/conversion/names.h"

#include <algorithm>

namespace gramstep {
namespace {

/// %1 is the offence's symbol and %2 the rule's head.
QString faultPattern(Fault fault) {
    switch (fault) {
    case Fault::EpsilonRule:
        return Tr::tr("It is an ε-rule.");
    case Fault::EpsilonRuleOfUsedStart:
        return Tr::tr("It is an ε-rule, and %1 also stands in a body.");
    case Fault::UnitRule:
        return Tr::tr("It is a unit rule: its body is a single variable.");
    case Fault::TerminalInLongBody:
        return Tr::tr("The terminal %1 is not alone in the body.");
    case Fault::BodyTooLong:
        return Tr::tr("Its body has more than two symbols.");
    case Fault::StartInBody:
        return Tr::tr("The start variable %1 stands in its body.");
    case Fault::BeginsWithVariable:
        return Tr::tr("It begins with the variable %1, not with a terminal.");
    case Fault::InnerTerminal:
        return Tr::tr("The terminal %1 stands after the first symbol.");
    case Fault::NotGenerating:
        return Tr::tr("No word can be derived from %1.");
    case Fault::Unreachable:
        return Tr::tr("No derivation of a word uses %1.");
    case Fault::ImmediateRecursion:
        return Tr::tr("It begins with its own variable, %1.");
    case Fault::IndirectRecursion:
        return Tr::tr("It begins with %1, which can begin with %2 again.");
    case Fault::HiddenRecursion:
        return Tr::tr("What stands before %1 can vanish, and then %2 comes first again.");
    case Fault::SharedPrefix:
        return Tr::tr("Another alternative of %2 begins with %1 too.");
    }
    return {};
}

} // namespace

Text offenceReason(const Grammar& grammar, const Notation& notation, const Offence& offence) {
    return sentence(faultPattern(offence.fault), notation.symbol(offence.symbol),
                    notation.symbol(grammar.rules()[offence.rule].head));
}

GrammarFigure offendersFigure(const Grammar& grammar, const std::vector<Offence>& offences,
                              const Detail& detail) {
    return grammarFigure(grammar, Tr::tr("Grammar"), detail, [&](std::size_t rule) {
        const bool offends = std::ranges::binary_search(offences, rule, {}, &Offence::rule);
        return Item{.mark = offends ? Mark::Cause : Mark::None, .key = ruleKey(rule)};
    });
}

Text keptEpsilonRemark(const Grammar& grammar, Form form) {
    if (!forbidsEpsilonRules(form) || !hasKeptEpsilonRule(grammar))
        return {};
    return sentence(Tr::tr("%1 keeps the empty word in the language. Some courses use a strict definition "
                           "that excludes this rule, and drop the empty word instead."),
                    Notation{grammar.sharedSymbols()}.rule(Rule{grammar.start(), {}}));
}

Text formVerdict(Form form, bool holds) {
    return sentence(holds ? Tr::tr("%1: yes") : Tr::tr("%1: no"), formName(form));
}

Frame formFrame(const Grammar& grammar, Form form, const Detail& detail) {
    const std::vector<Offence> found = offences(grammar, form);
    Frame frame{.title = formVerdict(form, found.empty()), .paragraphs = {formDefinition(form)}};
    if (found.empty()) {
        frame.caution = keptEpsilonRemark(grammar, form);
        return frame;
    }
    const Notation notation{grammar.sharedSymbols()};
    TableFigure table{.header = {Tr::tr("Rule"), Tr::tr("What is wrong")}};
    for (const Offence& offence : std::span{found}.first(std::min(found.size(), detail.rows)))
        table.rows.push_back(
            {Item{notation.rule(grammar.rules()[offence.rule]), Mark::None, ruleKey(offence.rule)},
             Item{offenceReason(grammar, notation, offence)}});
    if (found.size() > table.rows.size())
        table.caption = foldedItems(found.size() - table.rows.size()).text;
    frame.figures = {{std::move(table)}};
    return frame;
}

} // namespace gramstep
