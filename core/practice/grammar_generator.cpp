#include "core/practice/grammar_generator.h"

#include <algorithm>
#include <cassert>
#include <iterator>

namespace gramstep::practice {

// No expression draws twice, since compilers differ in the order of evaluation.

GrammarGenerator::GrammarGenerator(const GrammarParameters& parameters, std::uint64_t seed)
    : parameters_{parameters}, random_{seed} {
    assert(parameters.nonGenerating < parameters.variables && parameters.variables <= 8);
    assert(parameters.terminals >= 1 && parameters.terminals <= 3);
    SymbolTable table;
    for (const char name : std::string_view{"SABCDEFG"}.substr(0, parameters.variables))
        variables_.push_back(table.variable({&name, 1}));
    if (parameters.hasUnreachable)
        unreachable_ = table.variable(std::string(1, static_cast<char>('A' + parameters.variables - 1)));
    for (const char name : std::string_view{"abc"}.substr(0, parameters.terminals))
        terminals_.push_back(table.terminal({&name, 1}));
    table_ = std::make_shared<const SymbolTable>(std::move(table));
}

Grammar GrammarGenerator::generate() {
    const SymbolSpan generating = SymbolSpan{variables_}.first(variables_.size() - parameters_.nonGenerating);
    const SymbolSpan nonGenerating = SymbolSpan{variables_}.last(parameters_.nonGenerating);
    std::vector<Rule> rules;
    for (const Symbol head : generating) {
        rules.push_back({head, mixed(2 + random_.below(head == variables_.front() ? 3 : 2))});
        rules.push_back({head, random_.oneIn(2) ? Symbols{random_.pick(terminals_)} : mixed(2)});
    }
    for (const Symbol head : nonGenerating) {
        Symbols body = mixed(1 + random_.below(2));
        const Symbol trap = random_.pick(nonGenerating);
        body.insert(random_.oneIn(2) ? body.begin() : body.end(), trap);
        rules.push_back({head, std::move(body)});
    }
    for (std::size_t i = 0; i < parameters_.prefixRules; ++i) {
        Rule rule = random_.pick(rules);
        rule.body.resize(1 + random_.below(rule.body.size()));
        std::ranges::copy(mixed(random_.below(3)), std::back_inserter(rule.body));
        rules.push_back(std::move(rule));
    }
    addRulesOfVariables(rules, generating, parameters_.pairRules, 2);
    addRulesOfVariables(rules, generating, parameters_.unitRules, 1);
    addRulesOfVariables(rules, generating, parameters_.epsilonRules, 0);
    if (unreachable_) {
        rules.push_back({*unreachable_, mixed(2)});
        rules.push_back({*unreachable_, {random_.pick(terminals_)}});
    }
    return {table_, variables_.front(), std::move(rules)};
}

Symbols GrammarGenerator::mixed(std::size_t length) {
    Symbols body;
    while (body.size() < length)
        body.push_back(random_.pick(random_.oneIn(2) ? variables_ : terminals_));
    return body;
}

void GrammarGenerator::addRulesOfVariables(std::vector<Rule>& rules, SymbolSpan variables, std::size_t count,
                                           std::size_t length) {
    for (std::size_t i = 0; i < count; ++i) {
        Rule rule{random_.pick(variables), {}};
        while (rule.body.size() < length)
            rule.body.push_back(random_.pick(variables));
        rules.push_back(std::move(rule));
    }
}

} // namespace gramstep::practice
