#include "core/practice/mistake_finder.h"

#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "core/grammar/new_names.h"
#include "core/practice/essence.h"
#include "core/practice/same_rules.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr std::uint64_t diagnosisWork = 1'500'000;
constexpr std::size_t largestDiagnosedAnswer = 20'000;
/// A faulty stage must give the answer's words for this many lengths past the first wrong word.
constexpr std::size_t lengthsPastDifference = 6;
constexpr std::size_t leastMatchedLength = 12;
/// Enough to tell the variables of one grammar apart.
constexpr std::size_t counterpartLength = 6;
constexpr std::size_t mostCounterpartsTried = 40;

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

/// A grammar whose new start variable leads to each variable that has rules and is of no use.
Grammar leftoversOf(const Grammar& grammar) {
    const Grammar useful = withoutUselessRules(grammar);
    SymbolTable table = grammar.symbols();
    const Symbol root = newVariable(table, "L");
    std::vector<Rule> rules = grammar.rules();
    for (const Rule& rule : grammar.rules())
        if (useful.rulesOf(rule.head).empty())
            rules.push_back({root, {rule.head}});
    return {std::move(table), root, std::move(rules)};
}

} // namespace

const std::vector<FaultyResult>& MistakeFinder::results() const {
    std::call_once(stagesAreRun_, [&] { results_ = faultyResults(task_, stop_); });
    return results_;
}

/// Without X′ → ε a variable generates nothing, which many mistakes can cause. So this one is told by its
/// cure.
std::optional<Diagnosis> MistakeFinder::explainByEndlessVariable(const Grammar& answer) const {
    std::vector<Rule> cures;
    for (const Symbol variable : answer.variables()) {
        const auto loops = [&](const Rule& rule) {
            return rule.body.size() > 1 && rule.body.back() == variable;
        };
        if (!answer.rulesOf(variable).empty() && std::ranges::all_of(answer.rulesOf(variable), loops))
            cures.push_back({variable, {}});
    }
    const bool removesRecursion =
        task_.method->form == Form::Gnf || task_.method->form == Form::LeftRecursionFree;
    if (cures.empty() || !removesRecursion || hasForm(task_.given, Form::LeftRecursionFree))
        return {};
    std::vector<Rule> rules = answer.rules();
    rules.insert(rules.end(), cures.begin(), cures.end());
    const Grammar cured{answer.sharedSymbols(), answer.start(), std::move(rules)};
    if (reference_.compare(cured).verdict == Comparison::Verdict::Different)
        return {};
    const Symbol prime = cures.front().head;
    return Diagnosis{{Mistake::PrimeEpsilonMissed, answer.sharedSymbols(), prime,
                      answer.rulesOf(prime).front(), cures.front()},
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
    std::vector<const FaultyResult*> fitting;
    for (const FaultyResult& result : results())
        if ((fitting.empty() || fitting.back()->slip.mistake != result.slip.mistake) &&
            result.slip.mistake != Mistake::UselessOrder && matcher.matches(result.grammar, lastLength))
            fitting.push_back(&result);
    if (fitting.empty())
        return {};

    // Where several mistakes give these words, the rules may tell which was made.
    Budget rest{diagnosisWork, stop_};
    const auto essence = fitting.size() > 1 ? essenceOf(answer, largestDiagnosedAnswer, stop_) : std::nullopt;
    const auto byRules = std::ranges::find_if(fitting, [&](const FaultyResult* result) {
        const auto theirs =
            essence ? essenceOf(result->grammar, largestDiagnosedAnswer, stop_) : std::nullopt;
        return theirs && haveSameRules(*essence, *theirs, rest);
    });
    const FaultyResult& best = byRules == fitting.end() ? *fitting.front() : **byRules;
    return Diagnosis{best.slip, counterpartOf(best.grammar, best.slip.missing.head, answer, rest)};
}

std::optional<Diagnosis> MistakeFinder::explainWords(const Grammar& answer,
                                                     const Comparison& comparison) const {
    if (answer.size() > largestDiagnosedAnswer)
        return {};
    const Comparison others = comparison.word.empty() ? reference_.compareNonEmptyWords(answer) : comparison;
    if (others.verdict == Comparison::Verdict::Different) {
        const auto endless = explainByEndlessVariable(answer);
        return endless ? endless : explainByFaultyStage(answer, others.word.size());
    }
    if (!generatesEmptyWord(task_.given))
        return {};
    const Rule rule{task_.given.start(), {}};
    const Mistake mistake = comparison.isInFirst ? Mistake::EmptyWordLost : Mistake::EmptyWordKept;
    return Diagnosis{{mistake, task_.given.sharedSymbols(), rule.head, rule, rule}, answer.start()};
}

std::optional<Diagnosis> MistakeFinder::explainUselessRules(const Grammar& answer) const {
    if (answer.size() > largestDiagnosedAnswer ||
        generatingVariables(answer).size() != answer.variables().size())
        return {};
    const Grammar leftovers = leftoversOf(answer);
    Budget budget{diagnosisWork, stop_};
    for (const FaultyResult& result : results()) {
        if (result.slip.mistake != Mistake::UselessOrder ||
            !haveSameRules(leftoversOf(result.grammar), leftovers, budget))
            continue;
        for (const Rule& rule : leftovers.rulesOf(leftovers.start()))
            if (haveSameRules(startedAt(result.grammar, result.slip.subject),
                              startedAt(answer, rule.body.front()), budget))
                return Diagnosis{result.slip, rule.body.front()};
    }
    return {};
}

} // namespace gramstep
