#include "core/grammar/ranges.h"
#include "ui/lesson/topics/conversion/narrator.h"

#include <algorithm>

namespace gramstep {
namespace {

QString roundTitle(reason::Set set) {
    switch (set) {
    case reason::Set::Nullable:
        return Tr::tr("Nullable variables, round %1");
    case reason::Set::Generating:
        return Tr::tr("Generating variables, round %1");
    case reason::Set::Reachable:
        return Tr::tr("Reachable variables, round %1");
    }
    return {};
}

Text staysDeleted(const std::vector<Text>& rules) {
    if (rules.empty())
        return {};
    return sentence(
        Tr::tr("We do not add %1: what was deleted once stays deleted, or the method would never end."),
        listed(rules));
}

} // namespace

QString roundRule(reason::Set set, bool isFirst) {
    switch (set) {
    case reason::Set::Nullable:
        return isFirst ? Tr::tr("A variable is nullable if it can derive ε. First come those with an ε-rule.")
                       : Tr::tr("A variable is nullable too if one of its bodies has only variables that we "
                                "know to be nullable.");
    case reason::Set::Generating:
        return isFirst ? Tr::tr("A variable is generating if it can derive a word. First come those with a "
                                "body (right side) that has no variable.")
                       : Tr::tr("A variable is generating too if one of its bodies has only terminals and "
                                "variables that we know to be generating.");
    case reason::Set::Reachable:
        return isFirst ? Tr::tr("A variable is reachable if it occurs in some derivation from %1. First come "
                                "%1 itself and the variables in its bodies.")
                       : Tr::tr("A variable is reachable too if it stands in a body of a variable that we "
                                "know to be reachable.");
    }
    return {};
}

Narration Narrator::operator()(const reason::StartAdded& reason) const {
    const bool isAlways = step_.stage == Stage::NewStart;
    QString why =
        isAlways
            ? Tr::tr("The start variable must not stand in any body. A new one, %2, makes sure of that.")
            : Tr::tr("ε is in the language, so one ε-rule has to stay. It cannot belong to %1, which stands "
                     "in a body and would still vanish there. A new start variable, %2, will keep it.");
    if (isByHand())
        why = Tr::tr("Derivations now start from %2, which leads to %1 and stands in no body.");
    return {sentence(Tr::tr("New start variable %1"), symbol(reason.fresh)),
            {sentence(why, symbol(reason.old), symbol(reason.fresh)), whatIsAdded()},
            step_.stage == Stage::Epsilon ? 1 : 0,
            reason.fresh};
}

Narration Narrator::operator()(const reason::SetRound& reason) const {
    const bool isReachable = reason.set == reason::Set::Reachable;
    Narration narration{sentence(roundTitle(reason.set), reason.round),
                        {sentence(roundRule(reason.set, reason.round == 1), symbol(step_.start))},
                        isReachable ? 2 : 0};
    RuleIds causes = step_.causes;
    causes.erase(std::ranges::unique(causes).begin(), causes.end());
    narration.paragraphs.push_back(reason.joined.empty()
                                       ? Text{Tr::tr("This round finds nothing new, so the set is complete.")}
                                       : sentence(Tr::tr("This round finds %1, because of %2."),
                                                  notation_.list(reason.joined), rules(causes)));
    if (isReachable && reason.round == 1)
        narration.caution = Tr::tr("The order matters. Removing non-generating variables can make others "
                                   "unreachable, so we find the reachable ones second.");
    return narration;
}

Narration Narrator::operator()(const reason::UselessRemoved& reason) const {
    const bool isBarren = reason.set == reason::Set::Generating;
    const bool isCorner = step_.stage == Stage::CycleCorners || step_.stage == Stage::LeftCornerForm;
    const QString why =
        isBarren
            ? Tr::tr(
                  "No word can be derived from %1. A rule with such a variable is useless, so we remove %2.")
            : Tr::tr("%1 cannot be reached from %3, so we remove %2.");
    const std::size_t line = isBarren ? 1 : 3;
    return {sentence(Tr::tr("Remove %1"), notation_.list(reason.variables)),
            {sentence(why, notation_.list(reason.variables), rules(step_.removed), symbol(step_.start))},
            isCorner ? 4 : line};
}

Narration Narrator::operator()(const reason::VariantsAdded& reason) const {
    const RuleId source = step_.causes.front();
    Narration narration{sentence(Tr::tr("Variants of %1"), rule(source)),
                        {sentence(Tr::tr("%2 can vanish. So %1 needs variants: copies that leave out "
                                         "nullable variables in every combination."),
                                  rule(source), notation_.list(reason.nullable))},
                        3,
                        headOf(source)};
    if (!step_.added.empty() || !reason.leavesOutEmptyVariant)
        narration.paragraphs.push_back(whatIsAdded());
    if (reason.leavesOutEmptyVariant)
        narration.paragraphs.push_back(
            sentence(Tr::tr("Leaving out everything would give %1. That is an ε-rule, so we do not add it."),
                     notation_.rule(Rule{headOf(source), {}})));
    else if (!step_.added.empty() && trace_.rule(step_.added.back()).isEpsilon())
        narration.paragraphs.push_back(
            sentence(Tr::tr("%1 will stay: it keeps ε in the language, and no body mentions %2."),
                     rule(step_.added.back()), symbol(step_.start)));
    return narration;
}

Narration Narrator::operator()(const reason::EpsilonRuleDeleted& reason) const {
    return {sentence(Tr::tr("Delete %1"), rule(step_.removed.front())),
            {sentence(Tr::tr("The variants that leave out %1 make %2 unnecessary, so we delete it."),
                      symbol(reason.variable), rule(step_.removed.front()))},
            4,
            reason.variable};
}

Narration Narrator::operator()(const reason::EpsilonRuleExpanded& reason) const {
    const Text deleted = rule(step_.removed.front());
    Narration narration{sentence(Tr::tr("Delete %1"), deleted), {}, 2, reason.variable};
    if (step_.causes.empty()) {
        narration.paragraphs = {
            sentence(Tr::tr("No body mentions %1, so %2 goes and nothing takes its place."),
                     symbol(reason.variable), deleted)};
        return narration;
    }
    const auto refused =
        mapped(reason.notAddedBack, [&](Symbol head) { return notation_.rule(Rule{head, {}}); });
    narration.paragraphs = {
        sentence(Tr::tr("We delete %1. To make up for it, we copy %3, leaving out %2 in every possible way."),
                 deleted, symbol(reason.variable), rules(step_.causes)),
        step_.added.empty() && !refused.empty() ? Text{} : whatIsAdded(), staysDeleted(refused)};
    return narration;
}

Narration Narrator::operator()(const reason::ClosureFound& reason) const {
    const Text variable = symbol(reason.members.front());
    const Text closure = notation_.set(reason.members, reason.members.size() + (reason.isCut ? 1 : 0));
    return {
        sentence(Tr::tr("Unit closure of %1"), variable),
        {Tr::tr("The unit closure of a variable is itself and all that it can become by unit rules alone."),
         sentence(Tr::tr("Following %1 gives %2."), rules(step_.causes), closure)},
        0,
        reason.members.front()};
}

Narration Narrator::operator()(const reason::UnitRulesReplaced& reason) const {
    return {
        sentence(Tr::tr("Replace the unit rules of %1"), symbol(reason.variable)),
        {sentence(Tr::tr("We delete %1. Instead %2 takes the rules of its closure that are not unit rules."),
                  rules(step_.removed), symbol(reason.variable)),
         whatIsAdded()},
        2,
        reason.variable};
}

Narration Narrator::operator()(const reason::UnitRuleExpanded& reason) const {
    const auto refused = mapped(
        reason.notAddedBack, [&](Symbol target) { return notation_.rule(Rule{reason.variable, {target}}); });
    const Text deleted = rule(step_.removed.front());
    return {sentence(Tr::tr("Delete %1"), deleted),
            {sentence(Tr::tr("We delete %1, so %2 needs its own copy of the rules of %3."), deleted,
                      symbol(reason.variable), symbol(reason.target)),
             step_.added.empty() && !refused.empty() ? Text{} : whatIsAdded(), staysDeleted(refused)},
            2,
            reason.variable};
}

Narration Narrator::operator()(const reason::SelfRuleDropped& reason) const {
    const Text deleted = rule(step_.removed.front());
    return {sentence(Tr::tr("Delete %1"), deleted),
            {sentence(Tr::tr("%1 changes nothing in a derivation, so we delete it."), deleted)},
            isInPaullsLoop() ? 4 : 1,
            reason.variable};
}

} // namespace gramstep
