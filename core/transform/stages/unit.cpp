#include "core/analysis/unit_graph.h"
#include "core/grammar/ranges.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <utility>

namespace gramstep {
namespace {

constexpr std::size_t largestClosureKept = 24;

void noteClosure(Recorder& run, const Snapshot& before, const Successors& units, Symbol variable) {
    reason::ClosureFound reason{reachedFrom(variable, units, largestClosureKept + 1)};
    reason.isCut = reason.members.size() > largestClosureKept;
    reason.members.resize(std::min(reason.members.size(), largestClosureKept));
    for (const Symbol member : reason.isCut ? Symbols{variable} : reason.members)
        for (const Rule& rule : before.grammar.rulesOf(member))
            if (rule.isUnit())
                run.because(before.idOf(rule));
    run.commit(std::move(reason));
}

/// For each component of the unit graph, one rule for each distinct non-unit body of its closure.
/// Components share their work, so a long chain takes linear time.
std::vector<RuleIds> rulesOfClosures(Recorder& run, const Snapshot& before, const Components& components) {
    std::vector<RuleIds> rules(components.all().size());
    HashIndex bodies;
    for (std::size_t index = 0; index < rules.size(); ++index) {
        bodies.reset(0);
        const auto gain = [&](RuleId id) {
            run.spend(run.rule(id).size());
            const Symbols& body = run.rule(id).body;
            const auto next = static_cast<std::uint32_t>(rules[index].size());
            const auto isSame = [&](std::uint32_t at) { return run.rule(rules[index][at]).body == body; };
            if (bodies.findOrAdd(SymbolsHash{}(body), next, isSame) == next)
                rules[index].push_back(id);
        };
        for (const Symbol member : components.all()[index]) {
            for (const Rule& rule : before.grammar.rulesOf(member)) {
                if (!rule.isUnit())
                    gain(before.idOf(rule));
                else if (!components.isOnCycle(member, rule.body.front()))
                    std::ranges::for_each(rules[components.indexOf(rule.body.front())], gain);
            }
        }
    }
    return rules;
}

} // namespace

void removeUnitRules(Recorder& run) {
    run.begin(Stage::UnitClosure);
    const auto before = run.snapshot();
    const Successors units = unitGraph(before->grammar);
    const Symbols heads =
        filtered(before->grammar.variables(), [&](Symbol head) { return !units[head].empty(); });
    if (heads.empty())
        return;
    for (const Symbol variable : heads)
        noteClosure(run, *before, units, variable);

    const Components components{before->grammar.variables(), units};
    const auto gains = rulesOfClosures(run, *before, components);
    for (const Symbol variable : heads) {
        for (const Rule& unit : before->grammar.rulesOf(variable)) {
            if (!unit.isUnit())
                continue;
            RuleId after = before->idOf(unit);
            run.remove(after);
            for (const RuleId source : gains[components.indexOf(unit.body.front())]) {
                const RuleId next =
                    run.add({variable, run.rule(source).body}, {source, before->idOf(unit)}, after);
                if (std::exchange(after, next) != next)
                    run.because(source);
            }
        }
        run.commit(reason::UnitRulesReplaced{variable});
    }
}

const Step& expandUnitRule(Recorder& run, RuleId id, const std::function<bool(Symbol)>& wasDeleted) {
    reason::UnitRuleExpanded reason{run.rule(id).head, run.rule(id).body.front()};
    run.remove(id);
    if (reason.variable == reason.target)
        return run.commit(reason::SelfRuleDropped{reason.variable});
    for (const RuleId source : run.rulesOf(reason.target)) {
        const Rule& rule = run.rule(source);
        run.because(source);
        if (rule.isUnit() && wasDeleted(rule.body.front()))
            reason.notAddedBack.push_back(rule.body.front());
        else
            run.add({reason.variable, rule.body}, {source, id});
    }
    return run.commit(std::move(reason));
}

void removeUnitRulesOneByOne(Recorder& run) {
    run.begin(Stage::UnitOneByOne);
    std::deque<RuleId> selfRules;
    std::deque<RuleId> others;
    std::unordered_map<std::uint64_t, RuleId> everMade;
    const auto enqueue = [&](RuleId id) {
        const Rule& rule = run.rule(id);
        if (rule.isUnit() && everMade.try_emplace(pairKey(rule.head, rule.body.front()), id).second)
            (rule.beginsWith(rule.head) ? selfRules : others).push_back(id);
    };
    std::ranges::for_each(run.snapshot()->ids, enqueue);

    while (!selfRules.empty() || !others.empty()) {
        auto& queue = selfRules.empty() ? others : selfRules;
        const RuleId id = queue.front();
        queue.pop_front();
        const auto wasDeleted = [&](Symbol target) {
            const auto earlier = everMade.find(pairKey(run.rule(id).head, target));
            return earlier != everMade.end() && !run.isAlive(earlier->second);
        };
        std::ranges::for_each(expandUnitRule(run, id, wasDeleted).added, enqueue);
    }
}

} // namespace gramstep
