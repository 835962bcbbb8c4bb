#include "core/grammar/new_names.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/factorer.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

std::size_t commonPrefixLength(const Recorder& run, const RuleIds& rules) {
    SymbolSpan prefix = run.rule(rules.front()).body;
    for (const RuleId id : rules)
        prefix = {prefix.begin(), std::ranges::mismatch(prefix, run.rule(id).body).in1};
    return prefix.size();
}

std::optional<Symbol> factorPrefixOf(Recorder& run, Factorer& factorer, const RuleIds& rules) {
    const std::string stem = stemOf(run.symbols().name(run.rule(rules.front()).head));
    return factorer.factor(rules, commonPrefixLength(run, rules), stem);
}

/// Offers each group of a variable's bodies that begin alike and have at least `minimumLength` symbols to
/// `factorGroup`. The variables that it makes are looked at next.
template <typename FactorGroup>
void factorEachGroup(Recorder& run, std::size_t minimumLength, FactorGroup factorGroup) {
    Symbols waiting = run.snapshot()->grammar.variables();
    std::ranges::reverse(waiting);
    while (!waiting.empty()) {
        RuleIds rules = run.rulesOf(waiting.back());
        waiting.pop_back();
        erase_if(rules, [&](RuleId id) { return run.rule(id).body.size() < minimumLength; });
        Symbols made;
        for (const auto& group : groupRules(run, rules, firstSymbolOf))
            if (const std::optional<Symbol> variable = factorGroup(group))
                made.push_back(*variable);
        waiting.insert(waiting.end(), made.rbegin(), made.rend());
    }
}

} // namespace

std::optional<Symbol> Factorer::factor(const RuleIds& rules, std::size_t prefixLength,
                                       const std::string& stem) {
    const Rule& first = run_.rule(rules.front());
    const auto tail = [&](RuleId id) {
        return concatenation({}, SymbolSpan{run_.rule(id).body}.subspan(prefixLength));
    };
    std::vector<Symbols> tails;
    for (const RuleId id : rules) {
        run_.spend(run_.rule(id).size());
        tails.push_back(tail(id));
        run_.remove(id);
    }
    std::ranges::sort(tails);

    const auto [entry, isNew] = variableOf_.try_emplace(std::move(tails));
    Symbol& variable = entry->second;
    if (isNew) {
        variable = names_.next(run_.symbols(), stem);
        run_.placeBelow(variable, first.head);
    }
    Symbols prefix = concatenation({}, SymbolSpan{first.body}.first(prefixLength));
    run_.add({first.head, followedBy(prefix, variable)},
             {rules.front(), rules.size() > 1 ? rules[1] : noRule}, rules.front());
    for (const RuleId id : isNew ? rules : run_.rulesOf(variable)) {
        if (isNew)
            run_.add({variable, tail(id)}, {id, noRule});
        else
            run_.because(id);
    }
    run_.commit(reason::Factored{first.head, std::move(prefix), variable, !isNew});
    return isNew ? std::optional{variable} : std::nullopt;
}

void splitWithSharedTails(Recorder& run) {
    run.begin(Stage::SharedSplit);
    Factorer factorer{run};
    factorEachGroup(run, 3, [&](const RuleIds& group) { return factorer.factor(group, 1, "Z"); });
}

void factorCommonPrefixes(Recorder& run) {
    run.begin(Stage::LeftFactor);
    Factorer factorer{run};
    factorEachGroup(run, 1, [&](const RuleIds& group) {
        return group.size() < 2 ? std::nullopt : factorPrefixOf(run, factorer, group);
    });
}

void factorLongestPrefix(Recorder& run, const RuleIds& rules) {
    Factorer factorer{run};
    factorPrefixOf(run, factorer, rules);
}

} // namespace gramstep
