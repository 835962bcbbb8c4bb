#include "core/transform/stages/substitution.h"

#include "core/analysis/recursion_graph.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/stages.h"

#include <algorithm>
#include <deque>

namespace gramstep {

void substituteVariableAt(Recorder& run, const RuleIds& rules, std::size_t position) {
    const Symbol head = run.rule(rules.front()).head;
    const Symbol variable = run.rule(rules.front()).body[position];
    assert(variable.isVariable());
    const RuleIds sources = run.rulesOf(variable);
    for (const RuleId source : sources)
        run.because(source);
    for (const RuleId id : rules)
        run.remove(id);
    for (const RuleId id : rules) {
        RuleId after = id;
        for (const RuleId source : sources)
            after = run.add({head, spliced(run.rule(id).body, position, 1, run.rule(source).body)},
                            {id, source}, after);
    }
    run.commit(reason::Substituted{variable, head});
}

void substituteFirstVariablesOf(Recorder& run, Symbol head) {
    RuleIds rules = run.rulesOf(head);
    erase_if(rules, [&](RuleId id) { return !run.rule(id).beginsWithVariable(); });
    for (const auto& group : groupRules(run, rules, firstSymbolOf))
        substituteVariableAt(run, group, 0);
}

void substituteSinks(Recorder& run) {
    run.begin(Stage::Sinks);
    const auto before = run.snapshot();
    const RecursionGraph graph{before->grammar};
    assert(!graph.components().hasCycle());
    SymbolMap<std::size_t> edgesOut{before->grammar.symbols()};
    for (const RecursionEdge& edge : graph.edges())
        ++edgesOut[edge.from];
    std::deque<Symbol> sinks;
    std::ranges::copy_if(before->grammar.variables(), std::back_inserter(sinks),
                         [&](Symbol variable) { return edgesOut[variable] == 0; });

    for (; !sinks.empty(); sinks.pop_front()) {
        RuleIds rules = run.rulesMentioning(sinks.front());
        erase_if(rules, [&](RuleId id) { return !run.rule(id).beginsWith(sinks.front()); });
        if (rules.empty())
            continue;
        for (const RuleId id : rules)
            run.because(id);
        run.commit(reason::SinkChosen{sinks.front()});
        for (const auto& group : groupRules(run, rules, std::mem_fn(&Rule::head))) {
            const Symbol head = run.rule(group.front()).head;
            substituteVariableAt(run, group, 0);
            if (--edgesOut[head] == 0)
                sinks.push_back(head);
        }
    }
}

void substituteOnce(Recorder& run) {
    run.begin(Stage::SubstituteOnce);
    const auto before = run.snapshot();
    for (const Symbol variable : before->grammar.variables())
        substituteFirstVariablesOf(run, variable);
}

} // namespace gramstep
