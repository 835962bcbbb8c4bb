#include "core/tables/ll1_conversion.h"

#include "core/analysis/forms.h"
#include "core/analysis/recursion_graph.h"
#include "core/analysis/sets.h"
#include "core/tables/ll1_table.h"
#include "core/tables/work.h"
#include "core/transform/recorder.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/factorer.h"
#include "core/transform/stages/stages.h"
#include "core/transform/stages/substitution.h"

namespace gramstep::tables {
namespace {

constexpr std::size_t mostUncoveringRounds = 40;

/// Of the leading variables that take part in a clash, the one highest in the left-corner graph: another of
/// them may turn out to be the common prefix.
std::optional<Symbol> variableThatHidesPrefix(const FirstFollow& sets, const RecursionGraph& graph,
                                              Symbol head) {
    const Grammar& grammar = sets.grammar();
    LookaheadSet seen;
    LookaheadSet shared;
    for (const Rule& rule : grammar.rulesOf(head)) {
        const LookaheadSet& first = sets.firstOfRest(DottedRule::at(grammar.indexOf(rule)));
        shared.insert(seen & first);
        seen.insert(first);
    }
    std::optional<Symbol> highest;
    for (const Rule& rule : grammar.rulesOf(head)) {
        if (!rule.beginsWithVariable() || rule.beginsWith(head))
            continue;
        const Symbol leader = rule.body.front();
        const DottedRule whole = DottedRule::at(grammar.indexOf(rule));
        const bool clashesWithOthers = sets.firstOfRest(whole).intersects(shared);
        const bool clashesWithRest =
            sets.isNullable(leader) && sets.first(leader).intersects(sets.firstOfRest(whole.advanced()));
        if ((clashesWithOthers || clashesWithRest) &&
            (!highest || graph.components().indexOf(leader) > graph.components().indexOf(*highest)))
            highest = leader;
    }
    return highest;
}

void factorAlternativesOf(Recorder& run, Factorer& factorer, Symbol variable) {
    for (Symbols waiting{variable}; !waiting.empty();) {
        const Symbol head = waiting.back();
        waiting.pop_back();
        RuleIds rules = run.rulesOf(head);
        erase_if(rules, [&](RuleId id) { return run.rule(id).isEpsilon(); });
        for (const RuleIds& group : groupRules(run, rules, firstSymbolOf)) {
            SymbolSpan prefix = run.rule(group.front()).body;
            for (const RuleId id : group)
                prefix = {prefix.begin(), std::ranges::mismatch(prefix, run.rule(id).body).in1};
            if (group.size() < 2)
                continue;
            if (const auto fresh = factorer.factor(group, prefix.size(), stemOf(run.symbols().name(head))))
                waiting.push_back(*fresh);
        }
    }
}

/// One substitution in each variable that needs one. Returns whether there was any.
bool uncoverOnce(Recorder& run, Factorer& factorer, const FirstFollow& sets) {
    const RecursionGraph graph{sets.grammar()};
    bool hasChanged = false;
    for (const Symbol head : sets.grammar().variables()) {
        const std::optional<Symbol> leader = variableThatHidesPrefix(sets, graph, head);
        if (!leader)
            continue;
        RuleIds rules = run.rulesOf(head);
        erase_if(rules, [&](RuleId id) { return !run.rule(id).beginsWith(*leader); });
        substituteVariableAt(run, rules, 0);
        factorAlternativesOf(run, factorer, head);
        hasChanged = true;
    }
    return hasChanged;
}

/// Appends to `conflicts` their number before each round, and after the last.
void uncoverPrefixes(Recorder& run, std::size_t rounds, std::vector<std::size_t>& conflicts) {
    run.begin(Stage::Uncover);
    Factorer factorer{run};
    Budget budget{work::table, run.options().stop};
    const std::size_t largest = 10 * run.snapshot()->grammar.size() + 1000;
    for (std::size_t round = 0; run.snapshot()->grammar.size() <= largest; ++round) {
        const auto table = Ll1Table::build(withoutUselessRules(run.snapshot()->grammar), budget);
        if (!table)
            return;
        conflicts.push_back(table->conflicts().size());
        if (round == rounds || conflicts.back() == 0 || !uncoverOnce(run, factorer, table->sets()))
            return;
    }
}

bool isKnownLl1(Recorder& run) {
    Budget budget{work::table, run.options().stop};
    const auto table = Ll1Table::build(run.snapshot()->grammar, budget);
    return table && table->conflicts().empty();
}

void convert(Recorder& run, std::size_t rounds, std::vector<std::size_t>& conflicts) {
    if (mustDropEmptyWord(run))
        removeEpsilonRules(run);
    if (isKnownLl1(run))
        return;
    cleanUp(run);
    if (!hasForm(run.snapshot()->grammar, Form::LeftRecursionFree))
        removeRecursionInOrder(run);
    if (!hasForm(run.snapshot()->grammar, Form::LeftFactored))
        factorCommonPrefixes(run);
    if (rounds > 0)
        uncoverPrefixes(run, rounds, conflicts);
    cleanUp(run);
}

} // namespace

Trace convertToLl1(const Grammar& grammar, const TransformOptions& options) {
    std::vector<std::size_t> conflicts;
    const auto attempt = [&](std::size_t rounds) {
        return Recorder::record(grammar, options, [&](Recorder& run) { convert(run, rounds, conflicts); });
    };
    attempt(mostUncoveringRounds);
    return attempt(static_cast<std::size_t>(std::ranges::min_element(conflicts) - conflicts.begin()));
}

} // namespace gramstep::tables
