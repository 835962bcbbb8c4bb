#include "core/practice/exercise.h"

#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "core/practice/exercise_features.h"
#include "core/practice/random.h"

#include <algorithm>
#include <set>

namespace gramstep {
namespace {

constexpr std::size_t mostDraftsInVain = 200'000;
constexpr std::size_t mostAlternativesInExercise = 4;
constexpr std::size_t longestAnswerBody = 7;

/// What is put into a draft. Each variable also gets two plain rules.
struct Ingredients {
    std::size_t variables = 2;
    std::size_t terminals = 2;
    std::size_t epsilonRules = 0;
    std::size_t unitRules = 0;
    /// Rules of two variables, which pass nullability on.
    std::size_t pairRules = 0;
    /// Rules that begin like an earlier alternative.
    std::size_t prefixRules = 0;
    /// Of the variables, the last ones generate nothing.
    std::size_t barren = 0;
    /// Whether one more variable is added that no other mentions.
    bool hasUnreachable = false;
};

struct Recipe {
    std::string_view goal;
    Ingredients ingredients;
    std::vector<Stage> stages;
    std::vector<Feature> wanted;
    std::vector<Feature> unwanted;
    std::size_t answerRules = 0;
};

/// One row for each level of a goal.
const std::vector<Recipe>& recipes() {
    using enum Feature;
    using enum Stage;
    // clang-format off
    static const std::vector<Recipe> table{
        {"cnf", {}, {Terminals, Split}, {}, {}, 11},
        {"cnf", {.variables = 3, .epsilonRules = 1, .unitRules = 1},
            {Epsilon, UnitClosure, Terminals, Split}, {}, {NeedsNewStart}, 20},
        {"cnf", {.variables = 4, .epsilonRules = 1, .unitRules = 1, .barren = 1},
            {Epsilon, UnitClosure, Useless, Terminals, Split}, {IndirectNullable, SeveralNullables}, {}, 30},
        {"gnf", {}, {Sinks, InnerTerminals}, {}, {Recursion}, 10},
        {"gnf", {}, {Ordered, NewEpsilon, Sinks, InnerTerminals}, {ImmediateRecursion}, {IndirectRecursion}, 16},
        {"gnf", {.variables = 3}, {Ordered, NewEpsilon, Sinks, InnerTerminals}, {IndirectRecursion}, {}, 28},
        {"epsilon", {.epsilonRules = 1}, {Epsilon}, {}, {IndirectNullable, NeedsNewStart}, 9},
        {"epsilon", {.variables = 3, .epsilonRules = 1, .pairRules = 1},
            {Epsilon}, {IndirectNullable, SeveralNullables}, {NeedsNewStart}, 16},
        {"epsilon", {.variables = 4, .terminals = 3, .epsilonRules = 2, .pairRules = 1},
            {Epsilon}, {IndirectNullable, SeveralNullables, NeedsNewStart}, {}, 24},
        {"unit", {.variables = 3, .unitRules = 2}, {UnitClosure}, {}, {UnitChain, UnitCycle}, 12},
        {"unit", {.variables = 3, .terminals = 3, .unitRules = 2}, {UnitClosure}, {UnitChain}, {UnitCycle}, 14},
        {"unit", {.variables = 4, .terminals = 3, .unitRules = 4}, {UnitClosure}, {UnitChain, UnitCycle}, {}, 24},
        {"useless", {.variables = 3, .barren = 1, .hasUnreachable = true}, {Useless}, {}, {OrderMatters}, 8},
        {"useless", {.variables = 4, .barren = 1, .hasUnreachable = true}, {Useless}, {OrderMatters}, {}, 8},
        {"useless", {.variables = 6, .terminals = 3, .pairRules = 2, .barren = 2, .hasUnreachable = true},
            {Useless}, {OrderMatters, LateGenerating}, {}, 12},
        {"simplify", {.variables = 3, .epsilonRules = 1, .unitRules = 1, .barren = 1},
            {Epsilon, UnitClosure, Useless}, {}, {IndirectNullable, NeedsNewStart}, 10},
        {"simplify", {.variables = 4, .epsilonRules = 1, .unitRules = 1, .barren = 1},
            {Epsilon, UnitClosure, Useless}, {IndirectNullable}, {NeedsNewStart}, 18},
        {"simplify", {.variables = 5, .terminals = 3, .epsilonRules = 1, .unitRules = 2, .barren = 1},
            {Epsilon, UnitClosure, Useless}, {IndirectNullable, UnitChain, OrderMatters}, {}, 26},
        {"left-recursion", {.terminals = 3}, {Ordered}, {ImmediateRecursion}, {IndirectRecursion}, 8},
        {"left-recursion", {.terminals = 3}, {Ordered}, {IndirectRecursion}, {ImmediateRecursion}, 10},
        {"left-recursion", {.variables = 3, .terminals = 3, .pairRules = 1},
            {Ordered}, {ImmediateRecursion, IndirectRecursion}, {}, 18},
        {"left-factor", {.terminals = 3, .prefixRules = 1}, {LeftFactor}, {}, {Recursion, NestedPrefix, WholePrefix}, 8},
        {"left-factor", {.terminals = 3, .prefixRules = 2}, {LeftFactor}, {WholePrefix}, {Recursion, NestedPrefix}, 10},
        {"left-factor", {.variables = 3, .terminals = 3, .prefixRules = 4},
            {LeftFactor}, {NestedPrefix, WholePrefix}, {Recursion}, 16},
    };
    // clang-format on
    return table;
}

const Recipe* recipeOf(std::string_view goal, int level) {
    const auto first = std::ranges::find(recipes(), goal, &Recipe::goal);
    return first == recipes().end() || level < 1 || level > highestLevel ? nullptr : &first[level - 1];
}

/// Draws random grammars. No expression draws twice, since compilers differ in the order of evaluation.
class Drafter {
public:
    Drafter(const Ingredients& ingredients, std::uint64_t seed) : ingredients_{ingredients}, random_{seed} {
        SymbolTable table;
        for (const char name : std::string_view{"SABCDEFG"}.substr(0, ingredients.variables))
            variables_.push_back(table.variable({&name, 1}));
        if (ingredients.hasUnreachable)
            unreachable_ = table.variable(std::string(1, static_cast<char>('A' + ingredients.variables - 1)));
        for (const char name : std::string_view{"abc"}.substr(0, ingredients.terminals))
            terminals_.push_back(table.terminal({&name, 1}));
        table_ = std::make_shared<const SymbolTable>(std::move(table));
    }

    Grammar draft() {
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

private:
    Symbols mixed(std::size_t length) {
        Symbols body;
        while (body.size() < length)
            body.push_back(random_.pick(random_.oneIn(2) ? variables_ : terminals_));
        return body;
    }

    void addRulesOfVariables(std::vector<Rule>& rules, SymbolSpan variables, std::size_t count,
                             std::size_t length) {
        for (std::size_t i = 0; i < count; ++i) {
            Rule rule{random_.pick(variables), {}};
            while (rule.body.size() < length)
                rule.body.push_back(random_.pick(variables));
            rules.push_back(std::move(rule));
        }
    }

    Ingredients ingredients_;
    Random random_;
    std::shared_ptr<const SymbolTable> table_;
    Symbols variables_;
    Symbols terminals_;
    std::optional<Symbol> unreachable_;
};

bool looksLikeExercise(const Grammar& grammar, const Recipe& recipe) {
    const auto isOdd = [&](const Rule& rule) {
        return (rule.isUnit() && rule.beginsWith(rule.head)) ||
               grammar.rulesOf(rule.head).size() > mostAlternativesInExercise;
    };
    const auto has = [&](Feature feature) { return hasFeature(grammar, feature); };
    const Ingredients& ingredients = recipe.ingredients;
    if (std::ranges::any_of(grammar.rules(), isOdd) ||
        reachableVariables(grammar).size() != ingredients.variables ||
        generatingVariables(grammar).size() + ingredients.barren != grammar.variables().size() ||
        !std::ranges::all_of(recipe.wanted, has) || std::ranges::any_of(recipe.unwanted, has))
        return false;
    const Grammar useful = withoutUselessRules(grammar);
    return useful.variables().size() > 1 && useful.terminals().size() > 1 && !isLanguageFinite(useful);
}

bool hasWorkAndFits(const Grammar& grammar, const Recipe& recipe) {
    const Trace trace = transform(grammar, *findMethod(recipe.goal), {.maxSize = 20 * recipe.answerRules});
    if (trace.interruption())
        return false;
    std::set<Stage> working;
    for (std::size_t number = 1; number <= trace.stepCount(); ++number)
        if (!trace.step(number).added.empty() || !trace.step(number).removed.empty())
            working.insert(trace.step(number).stage);
    const Grammar answer = trace.result();
    return std::ranges::all_of(recipe.stages, [&](Stage stage) { return working.contains(stage); }) &&
           answer.rules().size() <= recipe.answerRules &&
           std::ranges::all_of(answer.rules(),
                               [](const Rule& rule) { return rule.body.size() <= longestAnswerBody; });
}

} // namespace

std::vector<Stage> stagesOfLevel(std::string_view goal, int level) {
    const Recipe* recipe = recipeOf(goal, level);
    return recipe == nullptr ? std::vector<Stage>{} : recipe->stages;
}

std::vector<Grammar> makeExercises(std::string_view goal, int level, std::uint64_t seed, std::size_t count,
                                   const std::stop_token& stop) {
    const Recipe* recipe = recipeOf(goal, level);
    if (recipe == nullptr)
        return {};
    std::uint64_t mixedSeed = seed * highestLevel + static_cast<std::uint64_t>(level);
    for (const char letter : goal)
        mixedSeed = mixedSeed * 31 + static_cast<unsigned char>(letter);
    Drafter drafter{recipe->ingredients, mixedSeed};
    std::vector<Grammar> exercises;
    for (std::size_t inVain = 0;
         exercises.size() < count && inVain < mostDraftsInVain && !stop.stop_requested(); ++inVain) {
        Grammar draft = drafter.draft();
        const auto isRepeat = [&](const Grammar& earlier) {
            return std::ranges::is_permutation(earlier.rules(), draft.rules());
        };
        if (looksLikeExercise(draft, *recipe) && hasWorkAndFits(draft, *recipe) &&
            std::ranges::none_of(exercises, isRepeat)) {
            exercises.push_back(std::move(draft));
            inVain = 0;
        }
    }
    return exercises;
}

} // namespace gramstep
