#include "ui/lesson/topics/conversion/narrator.h"

namespace gramstep {

namespace {

Text bodyTooLongSentence(const Rule& rule) {
    return sentence(Tr::tr("This body has %1 symbols, and at most two are allowed."), rule.body.size());
}

} // namespace

Narration Narrator::operator()(const reason::TerminalReplaced& reason) const {
    const Text title = sentence(Tr::tr("%1 stands for %2"), symbol(reason.variable), symbol(reason.terminal));
    if (isByHand()) {
        const QString how =
            reason.isReused
                ? Tr::tr("%1 has the single rule %2, so it can take the place of %3 in %4.")
                : Tr::tr("The new variable %1, with the single rule %2, takes the place of %3 in %4.");
        return {.title = title,
                .paragraphs = {sentence(how, symbol(reason.variable),
                                        notation_.rule(Rule{reason.variable, {reason.terminal}}),
                                        symbol(reason.terminal), rules(step_.removed))},
                .focus = reason.variable};
    }
    const QString why = step_.stage == Stage::InnerTerminals
                            ? Tr::tr("Only variables may follow the first symbol of a body, but the terminal "
                                     "%1 follows it in %2.")
                            : Tr::tr("A terminal must be alone in its body, but %1 is not alone in %2.");
    return {title,
            {sentence(why, symbol(reason.terminal), rules(step_.removed)),
             sentence(Tr::tr("The new variable %1 takes its place there, with the single rule %2."),
                      symbol(reason.variable), rule(step_.added.back()))},
            1,
            reason.variable};
}

Narration Narrator::operator()(const reason::RuleIsFine& /*reason*/) const {
    const Rule& fine = trace_.rule(step_.causes.front());
    QString why = fine.body.size() == 1 ? Tr::tr("Its body is one terminal, which the form allows.")
                                        : Tr::tr("Its body is two variables, which the form allows.");
    if (fine.isEpsilon())
        why = Tr::tr("It is the one ε-rule that may stay, on a start variable that no body mentions.");
    return {sentence(Tr::tr("%1 is fine"), notation_.rule(fine)), {sentence(why)}, 1, fine.head};
}

Narration Narrator::operator()(const reason::TerminalsOfRuleReplaced& reason) const {
    const RuleId old = step_.removed.front();
    std::vector<Text> standIns;
    for (std::size_t at = 0; at < reason.terminals.size(); ++at)
        standIns.push_back(notation_.rule(Rule{reason.variables[at], {reason.terminals[at]}}));
    return {sentence(Tr::tr("Terminals of %1"), rule(old)),
            {sentence(Tr::tr("A terminal must be alone in its body, so %1 becomes %2, using %3."), rule(old),
                      rules(withHead(step_.added, headOf(old))), listed(standIns))},
            2,
            headOf(old)};
}

Narration Narrator::operator()(const reason::RuleSplit& reason) const {
    const RuleId old = step_.removed.front();
    const RuleIds shortened = withHead(step_.added, headOf(old));
    QString how = reason.isReused ? Tr::tr("%1 already stands for %2, so the rule becomes %3.")
                                  : Tr::tr("The new variable %1 stands for %2, so the rule becomes %3.");
    if (shortened.empty())
        how = Tr::tr("%1 already stands for %2, so the rule becomes one that the grammar has already.");
    return {sentence(Tr::tr("Split %1"), rule(old)),
            {isByHand() && method_.form != Form::Cnf ? Text{} : bodyTooLongSentence(trace_.rule(old)),
             sentence(how, symbol(reason.variable), notation_.string(reason.part), rules(shortened))},
            step_.stage == Stage::MendRules ? 3 : 1,
            headOf(old)};
}

Narration Narrator::operator()(const reason::CaseApplied& reason) const {
    const RuleId old = step_.removed.front();
    QString why =
        Tr::tr("%1 begins with a terminal, and more follows. The new variable %2 stands for that terminal.");
    if (reason.which == reason::Case::VariableThenTerminal)
        why = Tr::tr("%1 is a variable and then a terminal. The new variable %2 stands for that terminal.");
    if (reason.which == reason::Case::LongBody)
        why = Tr::tr("%1 has more than one symbol after its first variable. The new variable %2 stands for "
                     "all of them.");
    return {sentence(Tr::tr("Rewrite %1"), rule(old)),
            {sentence(why, rule(old), symbol(reason.variable)), whatIsAdded()},
            static_cast<std::size_t>(reason.which) + 1,
            headOf(old)};
}

Narration Narrator::operator()(const reason::Factored& reason) const {
    const Text head = symbol(reason.head);
    const Text prefix = notation_.string(reason.prefix);
    const Text tails = rules(reason.isReused ? step_.causes : withHead(step_.added, reason.variable));
    const Text shortened = rules(withHead(step_.added, reason.head));
    const QString how = reason.isReused
                            ? Tr::tr("We write %1 instead, since the rest has a variable already: %2.")
                            : Tr::tr("We write %1 instead, with a new variable: %2.");
    Narration narration{{}, {{}, sentence(how, shortened, tails)}, 1, reason.head};
    if (reason.prefix.empty()) {
        narration.title = sentence(Tr::tr("Group the base cases of %1"), head);
        narration.paragraphs.front() =
            sentence(Tr::tr("The bodies in %1 are base cases: they leave the cycle. Grouping them under one "
                            "variable saves copies."),
                     rules(step_.removed));
        narration.line = 0;
    } else if (step_.removed.size() == 1) {
        narration.title = sentence(Tr::tr("Split %1"), rule(step_.removed.front()));
        narration.paragraphs.front() = bodyTooLongSentence(trace_.rule(step_.removed.front()));
    } else {
        narration.title = sentence(Tr::tr("Factor %1 out of %2"), prefix, head);
        narration.paragraphs.front() =
            sentence(Tr::tr("The alternatives in %1 all begin with %2. We write that prefix once, and "
                            "postpone the choice between them."),
                     rules(step_.removed), prefix);
    }
    return narration;
}

} // namespace gramstep
