#include "tests/core/practice/synthetic_answers.h"

#include "core/analysis/sets.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

using Rules = std::vector<Rule>;

template <typename Kind>
bool isStepOf(const Trace& trace, std::size_t number) {
    return number > 0 && std::holds_alternative<Kind>(trace.step(number).reason);
}

std::ptrdiff_t timesLeftOut(const Rule& origin, const Rule& variant, Symbol symbol) {
    return std::ranges::count(origin.body, symbol) - std::ranges::count(variant.body, symbol);
}

/// If a student who makes the mistake may get this rule wrong: the variable about which they are mistaken.
std::optional<Symbol> occasionFor(practice::Mistake mistake, const Trace& trace, const RuleRecord& record) {
    if (record.origins[0] == noRule)
        return {};
    const Rule& rule = record.rule;
    const Rule& origin = trace.rule(record.origins[0]);
    const auto when = [&](bool condition) { return condition ? std::optional{rule.head} : std::nullopt; };
    const auto has = [&](const Rule& wanted) {
        return std::ranges::count(trace.rulesOf(wanted.head, record.born - 1, record.born - 1), wanted,
                                  [&](RuleId id) { return trace.rule(id); }) > 0;
    };
    const bool isVariant = isStepOf<reason::VariantsAdded>(trace, record.born) &&
                           trace.step(record.born).stage == Stage::Epsilon;
    const bool isPrimeRule =
        isStepOf<reason::RecursionRemoved>(trace, record.born) && rule.head != origin.head;
    switch (mistake) {
    case practice::Mistake::NullableMissed:
    case practice::Mistake::VariantsMissed:
        for (const Symbol symbol : origin.body)
            if (isVariant && timesLeftOut(origin, rule, symbol) > 0 &&
                has({symbol, {}}) == (mistake == practice::Mistake::VariantsMissed))
                return symbol;
        return {};
    case practice::Mistake::CombinationsMissed:
        return when(isVariant && trace.step(record.born).added.size() > 1);
    case practice::Mistake::UnitChainMissed:
    case practice::Mistake::UnitRuleDropped:
        return when(isStepOf<reason::UnitRulesReplaced>(trace, record.born) &&
                    (mistake == practice::Mistake::UnitRuleDropped || !has({rule.head, {origin.head}})));
    case practice::Mistake::PrimeEpsilonMissed:
    case practice::Mistake::PrimeLoopMissed:
        return when(isPrimeRule && rule.isEpsilon() == (mistake == practice::Mistake::PrimeEpsilonMissed));
    case practice::Mistake::SubstitutionIncomplete:
        return when(isStepOf<reason::Substituted>(trace, record.born));
    case practice::Mistake::FactorEpsilonMissed:
        return when(isStepOf<reason::Factored>(trace, record.born) && rule.isEpsilon());
    default:
        return {};
    }
}

std::optional<Grammar> withRulesSpoilt(practice::Mistake mistake, const Trace& trace, const Section& section,
                                       practice::Random& random) {
    // A substitution's rules may be gone by the end of the stage, so the student stops right after it.
    const bool isOneRule = mistake == practice::Mistake::SubstitutionIncomplete ||
                           mistake == practice::Mistake::CombinationsMissed;
    std::vector<std::pair<RuleId, Symbol>> occasions;
    for (std::size_t number = section.first; number <= section.last; ++number)
        for (const RuleId id : trace.step(number).added)
            if (const auto variable = occasionFor(mistake, trace, trace.record(id)))
                occasions.emplace_back(id, *variable);
    if (occasions.empty())
        return {};
    const auto [chosen, variable] = random.pick(occasions);
    const bool isEverywhere = !isOneRule && random.oneIn(2);
    const std::size_t last =
        mistake == practice::Mistake::SubstitutionIncomplete ? trace.record(chosen).born : section.last;
    Rules rules;
    for (const RuleId id : trace.rulesAfter(last)) {
        const auto occasion = std::ranges::find(occasions, id, &std::pair<RuleId, Symbol>::first);
        const bool isSpoilt = id == chosen || (!isOneRule && occasion != occasions.end() &&
                                               (isEverywhere || occasion->second == variable));
        if (!isSpoilt || mistake == practice::Mistake::PrimeLoopMissed)
            rules.push_back(trace.rule(id));
        if (isSpoilt && mistake == practice::Mistake::PrimeLoopMissed)
            rules.back().body.pop_back();
    }
    return Grammar{trace.symbols(), trace.startAfter(last), std::move(rules)};
}

std::optional<Grammar> withVariableReused(const Grammar& before, std::ptrdiff_t from,
                                          practice::Random& random) {
    Rules sources;
    std::ranges::copy_if(before.rules(), std::back_inserter(sources), [&](const Rule& rule) {
        return rule.body.size() == 1 && !rule.isUnit() && before.rulesOf(rule.head).size() > 1;
    });
    if (sources.empty())
        return {};
    const Rule source = random.pick(sources);
    Rules rules = before.rules();
    for (Rule& rule : rules)
        if (rule.body.size() > 1)
            std::replace(rule.body.begin() + from, rule.body.end(), source.body.front(), source.head);
    return Grammar{before.sharedSymbols(), before.start(), std::move(rules)};
}

Grammar withUselessInWrongOrder(const Grammar& before) {
    Rules rules = before.rules();
    const SymbolSet reachable = reachableVariables(before);
    std::erase_if(rules, [&](const Rule& rule) { return !reachable.contains(rule.head); });
    const SymbolSet generating = generatingVariables({before.sharedSymbols(), before.start(), rules});
    for (const Symbol variable : before.variables())
        if (!generating.contains(variable))
            std::erase_if(rules,
                          [&](const Rule& rule) { return std::ranges::count(rule.body, variable) > 0; });
    return {before.sharedSymbols(), before.start(), std::move(rules)};
}

} // namespace

Grammar disguised(const Grammar& grammar, practice::Random& random) {
    const auto shuffle = [&](auto& items) {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[random.below(i)]);
    };
    Symbols symbols = grammar.symbols().all();
    Rules rules = grammar.rules();
    shuffle(symbols);
    shuffle(rules);
    SymbolTable table;
    SymbolMap<Symbol> renamed;
    for (const Symbol symbol : symbols)
        renamed[symbol] = symbol.isVariable() ? table.variable("V_" + std::to_string(table.size()))
                                              : table.terminal(grammar.name(symbol));
    for (Rule& rule : rules) {
        rule.head = renamed[rule.head];
        std::ranges::transform(rule.body, rule.body.begin(), [&](Symbol symbol) { return renamed[symbol]; });
    }
    return {std::move(table), renamed[grammar.start()], std::move(rules)};
}

Grammar mutated(const Grammar& grammar, practice::Random& random) {
    Rules rules = grammar.rules();
    const auto anySymbol = [&] {
        return random.pick(random.oneIn(2) ? grammar.variables() : grammar.terminals());
    };
    const std::size_t at = random.below(rules.size());
    Symbols& body = rules[at].body;
    const std::size_t kind = random.below(4);
    if (kind == 0) {
        rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(at));
    } else if (kind == 1) {
        rules.push_back({random.pick(grammar.variables()), body});
    } else if (kind == 2 || body.empty()) {
        body.push_back(anySymbol());
    } else {
        const Symbol symbol = anySymbol();
        body[random.below(body.size())] = symbol;
    }
    return {grammar.sharedSymbols(), grammar.start(), std::move(rules)};
}

Grammar withSlip(const Grammar& grammar, practice::Random& random) {
    Rules rules = grammar.rules();
    const std::size_t at = random.below(rules.size());
    Rule& rule = rules[at];
    const auto anyPlace = [&] { return random.below(rule.body.size()); };
    const auto miswrite = [&](Rule& written) {
        std::vector<Symbol*> variables{&written.head};
        for (Symbol& symbol : written.body)
            if (symbol.isVariable())
                variables.push_back(&symbol);
        Symbol* const place = random.pick(variables);
        *place = random.pick(grammar.variables());
    };
    const std::size_t kind = random.below(4);
    if (kind == 0 && rules.size() > 1) {
        rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(at));
    } else if (kind == 1) {
        Rule extra{random.pick(grammar.variables()), rule.body};
        miswrite(extra);
        rules.push_back(std::move(extra));
    } else if (kind == 2 && rule.body.size() > 1) {
        const std::size_t first = anyPlace();
        std::swap(rule.body[first],
                  rule.body[(first + 1 + random.below(rule.body.size() - 1)) % rule.body.size()]);
    } else {
        miswrite(rule);
    }
    return {grammar.sharedSymbols(), grammar.start(), std::move(rules)};
}

Grammar reworked(const Grammar& grammar, Form form, practice::Random& random) {
    SymbolTable table = grammar.symbols();
    const Symbol original = random.pick(grammar.variables());
    const Symbol twin = table.variable("Twin");
    Rules rules = grammar.rules();
    for (const Rule& rule : grammar.rulesOf(original))
        rules.push_back({twin, rule.body});
    for (Rule& rule : rules)
        for (Symbol& symbol : rule.body)
            symbol = symbol == original && random.oneIn(2) ? twin : symbol;
    Grammar split = withoutUselessRules({std::move(table), grammar.start(), std::move(rules)});

    rules = split.rules();
    const Rule unfolded = random.pick(rules);
    if (unfolded.isEpsilon() || unfolded.body.back().isTerminal())
        return split;
    std::erase(rules, unfolded);
    for (const Rule& inner : split.rulesOf(unfolded.body.back())) {
        Symbols& body = rules.emplace_back(unfolded).body;
        body.pop_back();
        body.insert(body.end(), inner.body.begin(), inner.body.end());
    }
    const Grammar both = withoutUselessRules({split.sharedSymbols(), split.start(), std::move(rules)});
    return hasForm(both, form) ? both : split;
}

std::optional<Grammar> answerWith(practice::Mistake mistake, const Grammar& given, std::string_view goal,
                                  practice::Random& random) {
    const Method& route = *random.pick(methodsOf(goal));
    const auto finished = [&](const Grammar& grammar, EmptyWord emptyWord) -> std::optional<Grammar> {
        const Trace rest = transform(grammar, route, {.emptyWord = emptyWord, .maxSize = 2000});
        return rest.interruption() ? std::nullopt : std::optional{disguised(rest.result(), random)};
    };
    if (mistake == practice::Mistake::EmptyWordLost || mistake == practice::Mistake::EmptyWordKept)
        return finished(given,
                        mistake == practice::Mistake::EmptyWordLost ? EmptyWord::Drop : EmptyWord::Keep);

    const Trace trace = transform(given, *findMethod(goal));
    for (const Section& section : trace.sections()) {
        const Grammar before = trace.grammarAfter(section.first - 1);
        if (mistake == practice::Mistake::UselessOrder && section.stage == Stage::Useless &&
            (goal == "useless" || goal == "simplify"))
            return disguised(withUselessInWrongOrder(before), random);
        const bool replacesTerminals =
            section.stage == Stage::Terminals || section.stage == Stage::InnerTerminals;
        const auto spoilt =
            mistake == practice::Mistake::VariableReused && replacesTerminals
                ? withVariableReused(before, section.stage == Stage::Terminals ? 0 : 1, random)
                : withRulesSpoilt(mistake, trace, section, random);
        if (spoilt)
            return finished(*spoilt, EmptyWord::Keep);
    }
    return {};
}

} // namespace gramstep::testing
