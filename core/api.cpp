#include "core/grammar/ranges.h"
#include "core/include/gramstep/gramstep.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/transform/methods.h"

namespace gramstep {
namespace {

Grammar internalGrammar(const api::Grammar& grammar) {
    SymbolTable table;
    const Symbol start = table.variable(grammar.start);
    std::vector<Rule> rules;
    for (const api::Rule& rule : grammar.rules) {
        rules.push_back({table.variable(rule.head), {}});
        for (const api::Symbol& symbol : rule.body)
            rules.back().body.push_back(symbol.isVariable ? table.variable(symbol.name)
                                                          : table.terminal(symbol.name));
    }
    return {std::move(table), start, std::move(rules)};
}

std::vector<api::Rule> publicRules(const Trace& trace, const RuleIds& ids) {
    const auto table = trace.symbols();
    const auto named = [&](Symbol symbol) { return api::Symbol{table->name(symbol), symbol.isVariable()}; };
    return mapped(ids, [&](RuleId id) {
        return api::Rule{table->name(trace.rule(id).head), mapped(trace.rule(id).body, named)};
    });
}

} // namespace

api::Symbol api::variable(std::string name) {
    return {std::move(name), true};
}

api::Symbol api::terminal(std::string name) {
    return {std::move(name), false};
}

std::vector<std::string> api::goals() {
    const std::vector<std::string_view> ids = gramstep::goals();
    return {ids.begin(), ids.end()};
}

std::vector<std::string> api::methods(const std::string& goal) {
    return mapped(methodsOf(goal), [](const Method* method) { return std::string{method->id}; });
}

std::optional<api::Conversion> api::convert(const Grammar& grammar, const std::string& goal,
                                            const Options& options) {
    const Method* const method = findMethod(goal, options.method);
    if (method == nullptr)
        return {};
    const gramstep::Grammar input = internalGrammar(grammar);
    TransformOptions chosen{.emptyWord = options.dropsEmptyWord ? EmptyWord::Drop : EmptyWord::Keep,
                            .maxSize = options.maxSize};
    for (const std::string& name : options.order)
        if (const auto known = input.symbols().find(SymbolKind::Variable, name))
            chosen.order.push_back(*known);

    const Trace trace = transform(input, *method, chosen);
    const auto startAfter = [&](std::size_t number) {
        return trace.symbols()->name(trace.startAfter(number));
    };
    Conversion conversion{
        .result = {startAfter(trace.stepCount()), publicRules(trace, trace.rulesAfter(trace.stepCount()))},
        .isComplete = !trace.interruption()};
    for (std::size_t number = 1; number <= trace.stepCount(); ++number) {
        const gramstep::Step& step = trace.step(number);
        conversion.steps.push_back({std::string{idOf(step.stage)}, publicRules(trace, step.removed),
                                    publicRules(trace, step.added), startAfter(number)});
    }
    return conversion;
}

std::optional<bool> api::hasForm(const Grammar& grammar, const std::string& form) {
    for (const Form known : allForms)
        if (idOf(known) == form)
            return gramstep::hasForm(internalGrammar(grammar), known);
    return {};
}

std::optional<bool> api::generates(const Grammar& grammar, const std::vector<std::string>& word) {
    const gramstep::Grammar internal = internalGrammar(grammar);
    Symbols letters;
    for (const std::string& name : word) {
        const auto letter = internal.symbols().find(SymbolKind::Terminal, name);
        if (!letter)
            return false;
        letters.push_back(*letter);
    }
    Budget budget{work::parsing};
    return parsing::Parser{internal}.accepts(letters, budget);
}

} // namespace gramstep
