#include "core/transform/stages/moves.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

std::size_t commonPrefixLength(const Recorder& run, const std::vector<RuleId>& rules) {
    SymbolSpan prefix = run.rule(rules.front()).body;
    for (const RuleId id : rules)
        prefix = {prefix.begin(), std::ranges::mismatch(prefix, run.rule(id).body).in1};
    return prefix.size();
}

/// Offers each group of a variable's bodies that begin alike and have at least `minimumLength` symbols to
/// `factorGroup`. The variables that it makes are looked at next.
template <typename FactorGroup>
void factorEachGroup(Recorder& run, std::size_t minimumLength, FactorGroup factorGroup) {
    Symbols waiting = run.snapshot()->grammar.variables();
    std::ranges::reverse(waiting);
    while (!waiting.empty()) {
        std::vector<RuleId> rules = run.rulesOf(waiting.back());
        waiting.pop_back();
        std::erase_if(rules, [&](RuleId id) { return run.rule(id).body.size() < minimumLength; });
        Symbols made;
        for (const auto& group : groupRules(run, rules, firstSymbolOf))
            if (const std::optional<Symbol> variable = factorGroup(group))
                made.push_back(*variable);
        waiting.insert(waiting.end(), made.rbegin(), made.rend());
    }
}

} // namespace

std::optional<Symbol> Factorer::factor(const std::vector<RuleId>& rules, std::size_t prefixLength,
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
    factorEachGroup(run, 3, [&](const std::vector<RuleId>& group) { return factorer.factor(group, 1, "Z"); });
}

void factorCommonPrefixes(Recorder& run) {
    run.begin(Stage::LeftFactor);
    Factorer factorer{run};
    factorEachGroup(run, 1, [&](const std::vector<RuleId>& group) -> std::optional<Symbol> {
        if (group.size() < 2)
            return {};
        const std::string stem = stemOf(run.symbols().name(run.rule(group.front()).head));
        return factorer.factor(group, commonPrefixLength(run, group), stem);
    });
}

} // namespace gramstep
