#include "core/practice/normalize.h"

#include "core/analysis/sets.h"
#include "core/grammar/ranges.h"
#include "core/transform/methods.h"

namespace gramstep::practice {
namespace {

/// Longer bodies are not inlined, or A → BB, B → CC, … would grow exponentially.
constexpr std::size_t longestInlinedBody = 64;

Grammar withSingleRulesInlined(const Grammar& grammar) {
    SymbolMap<Symbols> bodyOf{grammar.symbols()};
    const auto expand = [&](const Symbols& body) {
        Symbols expanded;
        for (const Symbol symbol : body) {
            if (bodyOf[symbol].empty())
                expanded.push_back(symbol);
            expanded.insert(expanded.end(), bodyOf[symbol].begin(), bodyOf[symbol].end());
        }
        return expanded;
    };
    // In this order, a variable with one rule comes after all variables of its body.
    for (const auto& round : generatingRounds(grammar)) {
        for (const Finding& finding : round) {
            if (grammar.rulesOf(finding.variable).size() != 1)
                continue;
            if (Symbols body = expand(grammar.rules()[finding.rule].body); body.size() <= longestInlinedBody)
                bodyOf[finding.variable] = std::move(body);
        }
    }
    auto rules =
        mapped(grammar.rules(), [&](const Rule& rule) { return Rule{rule.head, expand(rule.body)}; });
    return withoutUselessRules({grammar.sharedSymbols(), grammar.start(), std::move(rules)});
}

} // namespace

std::optional<Grammar> normalize(const Grammar& grammar, std::size_t maxSize, const std::stop_token& stop) {
    const Trace trace = transform(withoutUselessRules(grammar), *findMethod("simplify"),
                                  {.emptyWord = EmptyWord::Drop, .maxSize = maxSize, .stop = stop});
    if (trace.interruption())
        return {};
    return withSingleRulesInlined(trace.result());
}

} // namespace gramstep::practice
