#include "core/grammar/new_names.h"
#include "core/transform/by_hand/move.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/left_recursion.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/substitution.h"

#include <algorithm>

namespace gramstep {
namespace {

RuleId idOfRule(const Recorder& run, const Rule& rule) {
    const RuleIds rules = run.rulesOf(rule.head);
    return *std::ranges::find_if(rules, [&](RuleId id) { return run.rule(id) == rule; });
}

/// The rules that the latest steps deleted, as far back as each of them has one of these reasons. Adding
/// those back would go round in circles, but after a step of another kind they may be needed again.
template <typename... Reasons>
RuleIds justDeleted(const Trace& trace) {
    RuleIds deleted;
    for (std::size_t number = trace.stepCount();
         number > 0 && (std::holds_alternative<Reasons>(trace.step(number).reason) || ...); --number)
        deleted.push_back(trace.step(number).removed.front());
    return deleted;
}

void removeEpsilonRule(Recorder& run, Symbol variable) {
    SymbolSet deleted;
    deleted.insert(variable);
    for (const RuleId id : justDeleted<reason::EpsilonRuleExpanded>(run.trace()))
        deleted.insert(run.rule(id).head);
    expandEpsilonRule(run, idOfRule(run, {variable, {}}), deleted);
}

void removeUnitRule(Recorder& run, const Rule& rule) {
    RuleIds deleted = justDeleted<reason::UnitRuleExpanded, reason::SelfRuleDropped>(run.trace());
    deleted.push_back(idOfRule(run, rule));
    expandUnitRule(run, deleted.back(), [&](Symbol target) {
        return std::ranges::any_of(deleted,
                                   [&](RuleId id) { return run.rule(id) == Rule{rule.head, {target}}; });
    });
}

/// A variable that an earlier step made for just this body, and that has no other.
std::optional<Symbol> variableMadeFor(Recorder& run, const Symbols& body) {
    for (const RuleId id : run.rulesMentioning(body.front())) {
        const RuleRecord& record = run.trace().record(id);
        const Symbol head = record.rule.head;
        if (record.rule.body == body && head != run.start() && run.rulesOf(head).size() == 1 &&
            run.trace().record(run.trace().firstRecordOf(head)).born > 0)
            return head;
    }
    return {};
}

void splitRule(Recorder& run, const Move& move) {
    const RuleId id = idOfRule(run, move.rule);
    Symbols part = concatenation({}, SymbolSpan{move.rule.body}.subspan(move.position, move.length));
    const std::optional<Symbol> earlier = variableMadeFor(run, part);
    const Symbol variable = earlier ? *earlier : IndexedNames{}.next(run.symbols(), "Z");
    run.replace(id, spliced(move.rule.body, move.position, move.length, {&variable, 1}));
    if (earlier) {
        run.because(run.rulesOf(variable).front());
    } else {
        run.placeBelow(variable, move.rule.head);
        run.add({variable, part}, {id, noRule});
    }
    run.commit(reason::RuleSplit{variable, std::move(part), earlier.has_value()});
}

void giveTerminalVariable(Recorder& run, const Move& move) {
    const std::optional<Symbol> earlier = variableMadeFor(run, {move.symbol});
    replaceTerminal(run, move.symbol, move.position,
                    earlier ? *earlier : newVariable(run.symbols(), "X_" + run.symbols().name(move.symbol)));
}

void factorRules(Recorder& run, const Move& move) {
    RuleIds rules = run.rulesOf(move.symbol);
    erase_if(rules, [&](RuleId id) { return !run.rule(id).beginsWith(move.first); });
    factorLongestPrefix(run, rules);
}

void renameVariable(Recorder& run, const Move& move) {
    const Symbol renamed = run.symbols().variable(move.name);
    // A name that the route has used before keeps its row.
    if (run.trace().firstRecordOf(renamed) == noRule)
        run.placeBelow(renamed, move.symbol);
    renameVariables(run, {move.symbol}, {renamed});
}

} // namespace

void makeMove(Recorder& run, const Move& move) {
    assert(!faultOf(move, run.snapshot()->grammar, run.options().emptyWord));
    if (move.kind != Move::Kind::Finish)
        run.begin(Stage::ByHand);
    switch (move.kind) {
    case Move::Kind::Substitute:
        return substituteVariableAt(run, {idOfRule(run, move.rule)}, move.position);
    case Move::Kind::Recursion:
        return removeImmediateRecursionOf(run, move.symbol, move.form, run.symbols().name(move.symbol));
    case Move::Kind::Epsilon:
        return removeEpsilonRule(run, move.symbol);
    case Move::Kind::Unit:
        return removeUnitRule(run, move.rule);
    case Move::Kind::Factor:
        return factorRules(run, move);
    case Move::Kind::Split:
        return splitRule(run, move);
    case Move::Kind::Terminal:
        return giveTerminalVariable(run, move);
    case Move::Kind::Start:
        return addStart(run, false);
    case Move::Kind::Useless:
        return removeUselessRules(run);
    case Move::Kind::Rename:
        return renameVariable(run, move);
    case Move::Kind::Finish:
        return run.takeAtMost(move.length == 0 ? RuleRecord::never : move.length,
                              [&] { follow(*move.method, run); });
    }
}

} // namespace gramstep
