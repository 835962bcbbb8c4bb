#include "core/transform/stages/factorer.h"

#include "core/transform/stages/bodies.h"

#include <algorithm>

namespace gramstep {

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

} // namespace gramstep
