#include "core/grammar/new_names.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/stages.h"

#include <algorithm>
#include <unordered_map>

namespace gramstep {
namespace {

/// Makes one variable for each body that is asked for. They take the free capitals after the grammar's own,
/// then those before them, then Z_1, Z_2, …
class CapitalVariables {
public:
    explicit CapitalVariables(Recorder& run) : run_{run} {
        for (std::size_t at = 0; at < capitals_.size(); ++at) {
            const auto own = run.symbols().find(SymbolKind::Variable, capitals_.substr(at, 1));
            if (own && own != run.inputStart())
                first_ = at + 1;
        }
    }

    bool has(const Symbols& body) const { return variableOf_.contains(body); }

    /// Adds the variable's rule to the pending step, or makes the existing one a cause.
    Symbol variableFor(const Symbols& body, RuleId origin) {
        if (has(body)) {
            run_.because(run_.rulesOf(variableOf_[body]).front());
        } else {
            variableOf_[body] = nextCapital();
            run_.add({variableOf_[body], body}, {origin, noRule});
        }
        return variableOf_[body];
    }

private:
    Symbol nextCapital() {
        while (tried_ < capitals_.size()) {
            const std::string_view name = capitals_.substr((first_ + tried_++) % capitals_.size(), 1);
            if (!run_.symbols().isTaken(name))
                return run_.symbols().variable(name);
        }
        return indexed_.next(run_.symbols(), "Z");
    }

    std::string_view capitals_ = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    Recorder& run_;
    std::size_t first_ = 0;
    std::size_t tried_ = 0;
    IndexedNames indexed_;
    std::unordered_map<Symbols, Symbol, SymbolsHash> variableOf_;
};

RuleId replaceTerminalsOfRule(Recorder& run, RuleId id, CapitalVariables& capitals) {
    Symbols body = run.rule(id).body;
    reason::TerminalsOfRuleReplaced reason;
    for (const Symbol symbol : body) {
        if (symbol.isTerminal()) {
            const Symbol variable = capitals.variableFor({symbol}, id);
            reason.terminals.push_back(symbol);
            reason.variables.push_back(variable);
            std::ranges::replace(body, symbol, variable);
        }
    }
    if (reason.terminals.empty())
        return id;
    id = run.replace(id, std::move(body));
    run.commit(std::move(reason));
    return id;
}

RuleId joinFirstTwo(Recorder& run, RuleId id, CapitalVariables& capitals) {
    const SymbolSpan body = run.rule(id).body;
    Symbols pair{body[0], body[1]};
    const bool isReused = capitals.has(pair);
    const Symbol variable = capitals.variableFor(pair, id);
    id = run.replace(id, concatenation({&variable, 1}, body.subspan(2)));
    run.commit(reason::RuleSplit{variable, std::move(pair), isReused});
    return id;
}

} // namespace

void mendRules(Recorder& run) {
    run.begin(Stage::MendRules);
    const RuleIds rules = run.rules();
    const auto isInCnf = [&](RuleId id) {
        const Symbols& body = run.rule(id).body;
        return body.size() < 2 || (body.size() == 2 && std::ranges::all_of(body, &Symbol::isVariable));
    };
    if (std::ranges::all_of(rules, isInCnf))
        return;
    CapitalVariables capitals{run};
    for (RuleId id : rules) {
        if (isInCnf(id)) {
            run.because(id);
            run.commit(reason::RuleIsFine{});
            continue;
        }
        id = replaceTerminalsOfRule(run, id, capitals);
        while (!isInCnf(id))
            id = joinFirstTwo(run, id, capitals);
    }
}

} // namespace gramstep
