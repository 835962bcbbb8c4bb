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

} // namespace

Task languageTask(Grammar reference) {
    return {std::move(reference)};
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
    if (offences(task.given, *aim).empty() || !offences(result, *aim).empty())
        return {};
    for (const Section& earlier : std::span{trace.sections()}.first(section)) {
        const std::optional<Requirement> kept = aimOf(earlier.stage);
        if (kept && kept != aim && kept != Requirement{Form::UselessFree} && offences(result, *kept).empty())
            task.requirements.push_back(*kept);
    }
    task.requirements.push_back(*aim);
    if (const auto dropping = trace.stepThatDropsEmptyWord();
        dropping >= steps.first && dropping <= steps.last)
        task.emptyWord = EmptyWord::Drop;
    return task;
}

} // namespace gramstep::practice
