#include "ui/lesson/topics/conversion/setbacks.h"

#include "core/practice/task.h"
#include "ui/lesson/topics/conversion/offences.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Rules are compared as sets, in which a rule that was removed and added again is the same.
bool isSameGrammarAfter(const Trace& trace, std::size_t first, std::size_t second) {
    if (trace.sizeAfter(first) != trace.sizeAfter(second) ||
        trace.startAfter(first) != trace.startAfter(second))
        return false;
    const Grammar other = trace.grammarAfter(first);
    return std::ranges::all_of(trace.rulesAfter(second), [&](RuleId id) {
        return std::ranges::count(other.rulesOf(trace.rule(id).head), trace.rule(id)) > 0;
    });
}

/// What the stages on the way to a form each achieve.
std::vector<Requirement> milestonesOf(Form form) {
    switch (form) {
    case Form::Cnf:
        return {Form::EpsilonFree, Form::UnitFree, Fault::TerminalInLongBody, Fault::BodyTooLong};
    case Form::Gnf:
        return {Form::EpsilonFree, Form::UnitFree, Form::LeftRecursionFree, Form::AlmostGnf, Form::Gnf};
    case Form::Simplified:
        return {Form::EpsilonFree, Form::UnitFree, Form::UselessFree};
    default:
        return {form};
    }
}

bool wasEverUnmet(const Requirement& milestone, const Trace& trace, std::size_t number) {
    return std::ranges::any_of(trace.sections(), [&](const Section& stage) {
        return stage.first < number && !offences(trace.grammarAfter(stage.first - 1), milestone).empty();
    });
}

} // namespace

Text setbackOf(const Trace& trace, std::size_t number, Form form, const Notation& notation) {
    for (std::size_t earlier = number; earlier-- > 0;) {
        if (!isSameGrammarAfter(trace, earlier, number))
            continue;
        if (earlier + 1 == number)
            return Tr::tr("This move changes nothing.");
        return earlier == 0 ? Text{Tr::tr("This move brings back the grammar that you began with.")}
                            : sentence(Tr::tr("This move brings back the grammar of step %1."), earlier);
    }
    const Grammar before = trace.grammarAfter(number - 1);
    const Grammar after = trace.grammarAfter(number);
    for (const Requirement& milestone : milestonesOf(form)) {
        const std::vector<Offence> found = offences(after, milestone);
        if (!found.empty() && offences(before, milestone).empty() && wasEverUnmet(milestone, trace, number))
            return sentence(
                Tr::tr("This move undoes an earlier stage, which had removed all rules like %1. %2"),
                notation.rule(after.rules()[found.front().rule]),
                offenceReason(after, notation, found.front()));
    }
    return {};
}

} // namespace gramstep
