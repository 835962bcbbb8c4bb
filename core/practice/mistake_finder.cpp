#include "core/practice/mistake_finder.h"

#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "core/grammar/new_names.h"
#include "core/practice/partition_refinement.h"

#include <algorithm>
#include <cassert>

namespace gramstep::practice {
namespace {

constexpr std::uint64_t diagnosisWork = 1'500'000;
constexpr std::size_t largestDiagnosedAnswer = 20'000;
/// A faulty stage must give the answer's words for this many lengths past the first wrong word.
constexpr std::size_t lengthsPastDifference = 6;
constexpr std::size_t leastMatchedLength = 12;
/// Enough to tell the variables of one grammar apart.
constexpr std::size_t counterpartLength = 6;
constexpr std::size_t mostCounterpartsTried = 40;
/// Each costs a run of every method.
constexpr std::size_t mostResultsRefuted = 4;

/// Tells which grammars have the same words as one of them, ε apart.
class WordMatcher {
public:
    WordMatcher(const Grammar& grammar, Budget& budget) : budget_{budget}, slices_{grammar, sets_} {}

    bool matches(const Grammar& other, std::size_t lastLength) {
        if (!budget_.spend(other.size()))
            return false;
        LanguageSlices theirs{other, sets_};
        for (std::size_t length = 1; length <= lastLength; ++length) {
            const auto words = slices_.wordsOfLength(length, sets_, budget_);
            if (!words || words != theirs.wordsOfLength(length, sets_, budget_))
                return false;
        }
        return true;
    }

private:
    Budget& budget_;
    WordSets sets_;
    LanguageSlices slices_;
};

Grammar startedAt(const Grammar& grammar, Symbol start) {
    return {grammar.sharedSymbols(), start, grammar.rules()};
}

/// The answer's variable that plays the part of `variable`: by its words, else by its name, else the start.
Symbol counterpartOf(const Grammar& faulty, Symbol variable, const Grammar& answer, Budget& budget) {
    const auto namesake = answer.symbols().find(SymbolKind::Variable, faulty.name(variable));
    Symbols candidates = answer.variables();
    std::ranges::stable_partition(candidates, [&](Symbol candidate) { return candidate == namesake; });
    candidates.resize(std::min(candidates.size(), mostCounterpartsTried));
    WordMatcher matcher{startedAt(faulty, variable), budget};
    for (const Symbol candidate : candidates)
        if (!answer.rulesOf(candidate).empty() &&
            matcher.matches(startedAt(answer, candidate), counterpartLength))
            return candidate;
    return namesake && !answer.rulesOf(*namesake).empty() ? *namesake : answer.start();
}

/// A grammar whose new start variable leads to each variable that has rules and is useless.
Grammar uselessPartOf(const Grammar& grammar) {
    const Grammar useful = withoutUselessRules(grammar);
    SymbolTable table = grammar.symbols();
    const Symbol root = newVariable(table, "L");
    std::vector<Rule> rules = grammar.rules();
    for (const Rule& rule : grammar.rules())
        if (useful.rulesOf(rule.head).empty())
            rules.push_back({root, {rule.head}});
    return {std::move(table), root, std::move(rules)};
}

/// Whether deleting another variable's ε-rule, with no variants in its place, loses ε and no other word.
bool losesOnlyEmptyWordWithoutVariants(const Grammar& given, Budget& budget) {
    WordMatcher matcher{given, budget};
    return std::ranges::any_of(given.rules(), [&](const Rule& rule) {
        if (!rule.isEpsilon() || rule.head == given.start() || !budget.spend(given.size()))
            return false;
        std::vector<Rule> rules = given.rules();
        std::erase(rules, rule);
        const Grammar without{given.sharedSymbols(), given.start(), std::move(rules)};
        return !generatesEmptyWord(without) && matcher.matches(without, leastMatchedLength);
    });
}

} // namespace

const std::vector<FaultyResult>& MistakeFinder::results() const {
    std::call_once(stagesAreRun_, [&] {
        results_ = faultyResults(task_, stop_);
        sequels_.resize(results_.size());
    });
    return results_;
}

bool MistakeFinder::bearsOut(const Grammar& answer, std::size_t index) const {
    Sequel& sequel = sequels_[index];
    std::call_once(sequel.isMade, [&] {
        sequel.reference.emplace(results_[index].grammar,
                                 ComparisonOptions{.goal = std::string{task_.method->goal}, .stop = stop_});
    });
    return sequel.reference->isOrLeadsTo(answer);
}

/// Without X′ → ε a variable generates nothing, as after many other mistakes. So this one is recognised by
/// adding the rule and comparing again.
std::optional<Diagnosis> MistakeFinder::explainByMissingEpsilonRule(const Grammar& answer) const {
    std::vector<Rule> missing;
    for (const Symbol variable : answer.variables()) {
        const auto loops = [&](const Rule& rule) {
            return rule.body.size() > 1 && rule.body.back() == variable;
        };
        if (!answer.rulesOf(variable).empty() && std::ranges::all_of(answer.rulesOf(variable), loops))
            missing.push_back({variable, {}});
    }
    const bool removesRecursion =
        task_.method->form == Form::Gnf || task_.method->form == Form::LeftRecursionFree;
    if (missing.empty() || !removesRecursion || hasForm(task_.given, Form::LeftRecursionFree))
        return {};
    std::vector<Rule> rules = answer.rules();
    rules.insert(rules.end(), missing.begin(), missing.end());
    const Grammar repaired{answer.sharedSymbols(), answer.start(), std::move(rules)};
    if (reference_.compare(repaired).verdict == Comparison::Verdict::Different)
        return {};
    const Symbol prime = missing.front().head;
    return Diagnosis{{Mistake::PrimeEpsilonMissed, answer.sharedSymbols(), prime,
                      answer.rulesOf(prime).front(), missing.front()},
                     prime};
}

std::optional<Diagnosis> MistakeFinder::explainByFaultyStage(const Grammar& answer,
                                                             std::size_t differingLength) const {
    // Too many mistakes leave no word at all.
    if (isLanguageEmpty(answer))
        return {};
    Budget budget{diagnosisWork, stop_};
    WordMatcher matcher{answer, budget};
    const std::size_t lastLength = std::max(leastMatchedLength, differingLength + lengthsPastDifference);
    const FaultyResult* found = nullptr;
    std::vector<const Grammar*> refuted;
    for (std::size_t index = 0; index < results().size(); ++index) {
        const FaultyResult& result = results_[index];
        const Mistake mistake = result.instance.mistake;
        const auto isRepeat = [&](const Grammar* earlier) {
            return earlier->rules() == result.grammar.rules();
        };
        if (mistake == Mistake::UselessOrder || (found != nullptr && found->instance.mistake == mistake) ||
            std::ranges::any_of(refuted, isRepeat) || !matcher.matches(result.grammar, lastLength))
            continue;
        if (!bearsOut(answer, index))
            refuted.push_back(&result.grammar);
        else if (std::exchange(found, &result) != nullptr)
            return {}; // Two mistakes give these rules, so naming either would be a guess.
        if (refuted.size() > mostResultsRefuted)
            return {};
    }
    // An X′ that is still there without its ε-rule has been recognised before.
    if (found == nullptr || budget.isSpent() || found->instance.mistake == Mistake::PrimeEpsilonMissed)
        return {};
    Budget rest{diagnosisWork, stop_};
    return Diagnosis{found->instance,
                     counterpartOf(found->grammar, found->instance.missing.head, answer, rest)};
}

std::optional<Diagnosis> MistakeFinder::explainWords(const Grammar& answer,
                                                     const Comparison& comparison) const {
    assert(comparison.verdict == Comparison::Verdict::Different);
    if (answer.size() > largestDiagnosedAnswer)
        return {};
    const Comparison others = comparison.word.empty() ? reference_.compareNonEmptyWords(answer) : comparison;
    if (others.verdict == Comparison::Verdict::Different) {
        const auto diagnosis = explainByMissingEpsilonRule(answer);
        return diagnosis ? diagnosis : explainByFaultyStage(answer, others.word.size());
    }
    Budget budget{diagnosisWork, stop_};
    if (!generatesEmptyWord(task_.given) ||
        (comparison.isInFirst && losesOnlyEmptyWordWithoutVariants(task_.given, budget)))
        return {};
    const Rule rule{task_.given.start(), {}};
    const Mistake mistake = comparison.isInFirst ? Mistake::EmptyWordLost : Mistake::EmptyWordKept;
    return Diagnosis{{mistake, task_.given.sharedSymbols(), rule.head, rule, rule}, answer.start()};
}

std::optional<Diagnosis> MistakeFinder::explainUselessRules(const Grammar& answer) const {
    if (answer.size() > largestDiagnosedAnswer ||
        generatingVariables(answer).size() != answer.variables().size())
        return {};
    const Grammar useless = uselessPartOf(answer);
    Budget budget{diagnosisWork, stop_};
    for (const FaultyResult& result : results()) {
        if (result.instance.mistake != Mistake::UselessOrder ||
            !haveSameRules(uselessPartOf(result.grammar), useless, budget))
            continue;
        for (const Rule& rule : useless.rulesOf(useless.start()))
            if (haveSameRules(startedAt(result.grammar, result.instance.subject),
                              startedAt(answer, rule.body.front()), budget))
                return Diagnosis{result.instance, rule.body.front()};
    }
    return {};
}

} // namespace gramstep::practice
