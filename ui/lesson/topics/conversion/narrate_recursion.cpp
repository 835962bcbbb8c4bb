#include "ui/lesson/topics/conversion/narrator.h"

#include <functional>

namespace gramstep {
namespace {

Text orderText(const Notation& notation, const Symbols& order) {
    constexpr std::size_t most = 16;
    return joinedFirst(order, most, QStringLiteral(", "), std::bind_front(&Notation::symbol, &notation));
}

QString aimOfOrder() {
    return Tr::tr("Each rule should begin with a terminal or a later variable. Then $R_G$, which links a "
                  "variable to those that begin its rules, has no cycle.");
}

} // namespace

Narration Narrator::operator()(const reason::Numbered& reason) const {
    if (reason.order.size() == 1)
        return {Tr::tr("Order the variables"),
                {sentence(Tr::tr("%1 is the only variable, so there is no order to choose."),
                          symbol(reason.order.front()))},
                0};
    return {Tr::tr("Order the variables"),
            {sentence(
                 Tr::tr("We take the variables in the order %1. Any order works, though the results differ."),
                 orderText(notation_, reason.order)),
             sentence(aimOfOrder())},
            0};
}

Narration Narrator::operator()(const reason::Renamed& reason) const {
    if (isByHand())
        return {.title = sentence(Tr::tr("Rename %1 to %2"), symbol(reason.from.front()),
                                  symbol(reason.to.front())),
                .paragraphs = {sentence(Tr::tr("We write %2 wherever %1 stood."), symbol(reason.from.front()),
                                        symbol(reason.to.front()))},
                .focus = reason.to.front()};
    return {Tr::tr("Number the variables"),
            {sentence(Tr::tr("We rename %1 to %2, so that the names show the order."),
                      orderText(notation_, reason.from), orderText(notation_, reason.to)),
             sentence(aimOfOrder())},
            0};
}

Narration Narrator::operator()(const reason::Substituted& reason) const {
    const Text variable = symbol(reason.variable);
    const Text into = symbol(reason.into);
    const Text old = rules(step_.removed);
    Narration narration{sentence(Tr::tr("Substitute %1 into %2"), variable, into), {}, 1, reason.into};
    QString why = Tr::tr("%1 stands first in %3, and every rule of %1 begins with a terminal by now.");
    if (isInPaullsLoop()) {
        why = Tr::tr("%1 stands first in %3, but it comes before %2 in the order.");
        narration.line = 3;
    } else if (step_.stage == Stage::Sinks) {
        narration.line = 2;
    } else if (isByHand()) {
        // A rule X → X brings the old rule back at once.
        why = step_.removed.empty() ? Tr::tr("In a rule of %2, we replace %1 by each of its bodies.")
                                    : Tr::tr("In %3, we replace %1 by each of its bodies.");
    } else if (step_.stage == Stage::Uncover) {
        why =
            Tr::tr("%1 stands first in %3, and hides that %2 has two ways to begin with the same terminal.");
    }
    narration.paragraphs.push_back(sentence(why, variable, into, old));
    if (step_.causes.empty())
        narration.paragraphs.push_back(
            sentence(Tr::tr("%1 has no rule, so nothing takes the place of %2."), variable, old));
    else if (step_.added.empty())
        narration.paragraphs.push_back(sentence(
            Tr::tr("Applying %1 there gives only rules that the grammar has already."), rules(step_.causes)));
    else
        narration.paragraphs.push_back(
            sentence(Tr::tr("Applying %1 there gives %2 instead."), rules(step_.causes), rules(step_.added)));
    return narration;
}

Narration Narrator::operator()(const reason::RecursionRemoved& reason) const {
    std::vector<SymbolSpan> beginnings;
    std::vector<SymbolSpan> repeats;
    for (const RuleId id : step_.removed) {
        const Rule& old = trace_.rule(id);
        if (old.beginsWith(reason.variable))
            repeats.push_back(SymbolSpan{old.body}.subspan(1));
        else
            beginnings.emplace_back(old.body);
    }
    const bool isEpsilonFree = reason.form == reason::RecursionForm::EpsilonFree;
    if (isEpsilonFree)
        for (const RuleId id : step_.causes)
            beginnings.emplace_back(trace_.rule(id).body);
    const QString how =
        isEpsilonFree
            ? Tr::tr(
                  "So we keep %3 for no repetition, and add %1. The new variable repeats once or more: %2.")
            : Tr::tr("So we start with %1, and a new variable does the repeating: %2.");
    const auto choice = [&](const std::vector<SymbolSpan>& bodies) {
        return joinedFirst(bodies, 4, Notation::bar(), std::bind_front(&Notation::string, &notation_));
    };
    return {
        sentence(Tr::tr("Immediate recursion of %1"), symbol(reason.variable)),
        {sentence(
             Tr::tr("%1 has a rule that begins with %1. It derives %2, followed by %3 zero or more times."),
             symbol(reason.variable), choice(beginnings), choice(repeats)),
         sentence(how, rules(withHead(step_.added, reason.variable)),
                  rules(withHead(step_.added, reason.fresh)), rules(step_.causes)),
         trace_.symbols()->name(reason.fresh).find("_-") == std::string::npos
             ? Text{}
             : sentence(Tr::tr("The minus sign in %1 only marks it as the helper of %2."),
                        symbol(reason.fresh), symbol(reason.variable))},
        isInPaullsLoop() ? 4 : 1,
        reason.variable};
}

Narration Narrator::operator()(const reason::NoBaseCase& reason) const {
    return {
        sentence(Tr::tr("%1 generates nothing"), symbol(reason.variable)),
        {sentence(
            Tr::tr(
                "Every rule of %1 begins with %1 again, so no derivation ever gets rid of it. We remove %2."),
            symbol(reason.variable), rules(step_.removed))},
        isInPaullsLoop() ? 4 : 1,
        reason.variable,
        sentence(Tr::tr("The usual recipe for $X → Xα | β$ needs at least one $β$. Here there is none."))};
}

Narration Narrator::operator()(const reason::RecursionRemains& reason) const {
    return {Tr::tr("Left recursion remains"),
            {sentence(Tr::tr("No rule begins with its own variable, but the cycle %1 is still there: the "
                             "recursion is indirect or hidden."),
                      cycleText(notation_, reason.cycle)),
             Tr::tr("This method removes only immediate recursion. The other methods remove all of it.")},
            2,
            reason.cycle.front()};
}

Narration Narrator::operator()(const reason::SinkChosen& reason) const {
    return {
        sentence(Tr::tr("%1 is a sink"), symbol(reason.sink)),
        {sentence(
             Tr::tr(
                 "No edge of $R_G$ leaves %1, which makes it a sink: all its rules begin with a terminal."),
             symbol(reason.sink)),
         sentence(Tr::tr("It stands first in %1. Substituting it there will remove the edges into %2."),
                  rules(step_.causes), symbol(reason.sink))},
        1,
        reason.sink};
}

Narration Narrator::operator()(const reason::RestAdded& reason) const {
    return {
        sentence(Tr::tr("The rest of %1 after %2"), symbol(reason.variable), symbol(reason.corner)),
        {sentence(
             Tr::tr("The new variable %1 derives the rest of %2 when %3 is its left corner (first symbol)."),
             symbol(reason.rest), symbol(reason.variable), symbol(reason.corner)),
         sentence(
             Tr::tr("%1 stands first in %2. The symbols after it complete the variable on the left side."),
             symbol(reason.corner), rules(step_.causes))
             .then(whatIsAdded())},
        2,
        reason.rest};
}

Narration Narrator::operator()(const reason::CornersSwapped& reason) const {
    const Text variable = symbol(reason.variable);
    Narration narration{sentence(Tr::tr("Start %1 from its left corner"), variable), {}, 3, reason.variable};
    if (step_.causes.empty())
        narration.paragraphs = {
            sentence(Tr::tr("No rule leaves the cycle, so %1 generates nothing. We remove %2."), variable,
                     rules(step_.removed))};
    else
        narration.paragraphs = {sentence(Tr::tr("Following first symbols down from %1, we end at %2. Now %1 "
                                                "starts there, and the new variables derive the rest."),
                                         variable, rules(step_.causes)),
                                sentence(Tr::tr("We remove %1."), rules(step_.removed)).then(whatIsAdded())};
    return narration;
}

} // namespace gramstep
