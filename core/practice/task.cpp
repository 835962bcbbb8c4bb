#include "core/practice/task.h"

#include <algorithm>
#include <cassert>

namespace gramstep::practice {
namespace {

std::optional<Requirement> aimOf(Stage stage) {
    switch (stage) {
    case Stage::Epsilon:
    case Stage::EpsilonOneByOne:
    case Stage::NewEpsilon:
        return Form::EpsilonFree;
    case Stage::UnitClosure:
    case Stage::UnitOneByOne:
        return Form::UnitFree;
    case Stage::Useless:
    case Stage::Cleanup:
        return Form::UselessFree;
    case Stage::NewStart:
        return Fault::StartInBody;
    case Stage::Terminals:
        return Fault::TerminalInLongBody;
    case Stage::Split:
    case Stage::SharedSplit:
        return Fault::BodyTooLong;
    case Stage::MendRules:
    case Stage::RuleByRule:
        return Form::Cnf;
    case Stage::Ordered:
    case Stage::Immediate:
    case Stage::CycleCorners:
    case Stage::LeftCornerForm:
        return Form::LeftRecursionFree;
    case Stage::OrderedEpsilonFree:
        return Form::EpsilonAndRecursionFree;
    case Stage::Sinks:
    case Stage::SubstituteBack:
    case Stage::SubstituteIntoNew:
    case Stage::SubstituteOnce:
        return Form::AlmostGnf;
    case Stage::InnerTerminals:
        return Form::Gnf;
    case Stage::LeftFactor:
        return Form::LeftFactored;
    default:
        return {};
    }
}

std::optional<Symbol> culpritOf(const Grammar& grammar, const Rule& rule, Fault fault) {
    assert(fault == Fault::BodyTooLong || fault == Fault::StartInBody || fault == Fault::TerminalInLongBody);
    if (fault == Fault::BodyTooLong)
        return rule.body.size() > 2 ? std::optional{rule.head} : std::nullopt;
    const auto found = std::ranges::find_if(rule.body, [&](Symbol symbol) {
        return fault == Fault::StartInBody ? symbol == grammar.start()
                                           : symbol.isTerminal() && rule.body.size() > 1;
    });
    return found == rule.body.end() ? std::nullopt : std::optional{*found};
}

} // namespace

std::vector<Offence> offencesAgainst(const Grammar& grammar, const Requirement& requirement) {
    if (const auto* form = std::get_if<Form>(&requirement))
        return offences(grammar, *form);
    const Fault fault = std::get<Fault>(requirement);
    std::vector<Offence> found;
    for (const Rule& rule : grammar.rules())
        if (const auto culprit = culpritOf(grammar, rule, fault))
            found.push_back({grammar.indexOf(rule), fault, *culprit});
    return found;
}

Task goalTask(Grammar given, const Method& method, const TransformOptions& options) {
    return {std::move(given), &method, {method.form}, options.emptyWord, options.order};
}

std::optional<Task> stageTask(const Trace& trace, const Method& method, std::size_t section) {
    const Section& steps = trace.sections()[section];
    const std::optional<Requirement> aim = aimOf(steps.stage);
    if (!aim)
        return {};
    Task task{.given = trace.grammarAfter(steps.first - 1), .method = &method, .stage = steps.stage};
    const Grammar& result = task.stageResult.emplace(trace.grammarAfter(steps.last));
    if (offencesAgainst(task.given, *aim).empty() || !offencesAgainst(result, *aim).empty())
        return {};
    for (const Section& earlier : std::span{trace.sections()}.first(section)) {
        const std::optional<Requirement> kept = aimOf(earlier.stage);
        if (kept && kept != aim && kept != Requirement{Form::UselessFree} &&
            offencesAgainst(result, *kept).empty())
            task.requirements.push_back(*kept);
    }
    task.requirements.push_back(*aim);
    if (const auto dropping = trace.stepThatDropsEmptyWord();
        dropping >= steps.first && dropping <= steps.last)
        task.emptyWord = EmptyWord::Drop;
    return task;
}

} // namespace gramstep::practice
