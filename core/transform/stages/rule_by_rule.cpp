#include "core/grammar/new_names.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/stages.h"

namespace gramstep {
namespace {

std::optional<reason::Case> caseOf(const Rule& rule) {
    if (rule.body.size() < 2)
        return {};
    if (rule.body.front().isTerminal())
        return reason::Case::TerminalFirst;
    if (rule.body.size() > 2)
        return reason::Case::LongBody;
    return rule.body.back().isTerminal() ? std::optional{reason::Case::VariableThenTerminal} : std::nullopt;
}

} // namespace

void applyCasesRuleByRule(Recorder& run) {
    run.begin(Stage::RuleByRule);
    IndexedNames names;
    for (RuleId id : run.rules()) {
        // Each case leaves at most one rule that is not yet in CNF: the last one that it adds.
        while (const auto which = caseOf(run.rule(id))) {
            const Rule& rule = run.rule(id);
            const bool isTerminalFirst = which == reason::Case::TerminalFirst;
            const Symbol variable = names.next(run.symbols(), isTerminalFirst ? "B" : "A");
            run.placeBelow(variable, rule.head);
            if (isTerminalFirst) {
                run.add({variable, {rule.body.front()}}, {id, noRule});
                run.replace(id, concatenation({&variable, 1}, tailOf(rule)));
            } else {
                run.replace(id, {rule.body.front(), variable});
                run.add({variable, concatenation({}, tailOf(rule))}, {id, noRule});
            }
            id = run.commit(reason::CaseApplied{*which, variable}).added.back();
        }
    }
}

} // namespace gramstep
