#include "core/practice/exercise_drafter.h"

#include <algorithm>
#include <iterator>

namespace gramstep {

// No expression draws twice, since compilers differ in the order of evaluation.

ExerciseDrafter::ExerciseDrafter(const Ingredients& ingredients, std::uint64_t seed)
    : ingredients_{ingredients}, random_{seed} {
    SymbolTable table;
    for (const char name : std::string_view{"SABCDEFG"}.substr(0, ingredients.variables))
        variables_.push_back(table.variable({&name, 1}));
    if (ingredients.hasUnreachable)
        unreachable_ = table.variable(std::string(1, static_cast<char>('A' + ingredients.variables - 1)));
    for (const char name : std::string_view{"abc"}.substr(0, ingredients.terminals))
        terminals_.push_back(table.terminal({&name, 1}));
    table_ = std::make_shared<const SymbolTable>(std::move(table));
}

Grammar ExerciseDrafter::draft() {
    const SymbolSpan fertile = SymbolSpan{variables_}.first(variables_.size() - ingredients_.barren);
    const SymbolSpan barren = SymbolSpan{variables_}.last(ingredients_.barren);
    std::vector<Rule> rules;
    for (const Symbol head : fertile) {
        rules.push_back({head, mixed(2 + random_.below(head == variables_.front() ? 3 : 2))});
        rules.push_back({head, random_.oneIn(2) ? Symbols{random_.pick(terminals_)} : mixed(2)});
    }
    for (const Symbol head : barren) {
        Symbols body = mixed(1 + random_.below(2));
        const Symbol trap = random_.pick(barren);
        body.insert(random_.oneIn(2) ? body.begin() : body.end(), trap);
        rules.push_back({head, std::move(body)});
    }
    for (std::size_t i = 0; i < ingredients_.prefixRules; ++i) {
        Rule rule = random_.pick(rules);
        rule.body.resize(1 + random_.below(rule.body.size()));
        std::ranges::copy(mixed(random_.below(3)), std::back_inserter(rule.body));
        rules.push_back(std::move(rule));
    }
    addRulesOfVariables(rules, fertile, ingredients_.pairRules, 2);
    addRulesOfVariables(rules, fertile, ingredients_.unitRules, 1);
    addRulesOfVariables(rules, fertile, ingredients_.epsilonRules, 0);
    if (unreachable_) {
        rules.push_back({*unreachable_, mixed(2)});
        rules.push_back({*unreachable_, {random_.pick(terminals_)}});
    }
    return {table_, variables_.front(), std::move(rules)};
}

Symbols ExerciseDrafter::mixed(std::size_t length) {
    Symbols body;
    while (body.size() < length)
        body.push_back(random_.pick(random_.oneIn(2) ? variables_ : terminals_));
    return body;
}

void ExerciseDrafter::addRulesOfVariables(std::vector<Rule>& rules, SymbolSpan variables, std::size_t count,
                                          std::size_t length) {
    for (std::size_t i = 0; i < count; ++i) {
        Rule rule{random_.pick(variables), {}};
        while (rule.body.size() < length)
            rule.body.push_back(random_.pick(variables));
        rules.push_back(std::move(rule));
    }
}

} // namespace gramstep
