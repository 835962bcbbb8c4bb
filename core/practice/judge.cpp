#include "core/practice/judge.h"

#include "core/analysis/sets.h"

#include <algorithm>
#include <cassert>
#include <ranges>

namespace gramstep::practice {

std::string_view idOf(Grade grade) {
    constexpr std::array<std::string_view, 5> ids{"equal", "agree", "wrong-form", "wrong-language",
                                                  "unreadable"};
    return ids.at(static_cast<std::size_t>(grade));
}

Judge::Judge(Task task, std::optional<std::size_t> maxLength, const std::stop_token& stop)
    : task_{std::move(task)}, reference_{task_.given,
                                         {maxLength, task_.emptyWord, std::string{task_.method->goal},
                                          task_.order, stop, task_.stageResult}},
      mistakes_{task_, reference_, stop} {}

std::optional<Symbol> Judge::findBetterStart(const Grammar& answer) const {
    const auto unused = std::ranges::find_if(answer.variables().rbegin(), answer.variables().rend(),
                                             [&](Symbol variable) { return !answer.isInSomeBody(variable); });
    const SymbolSet reachable = reachableVariables(answer);
    const auto namesake = answer.symbols().find(SymbolKind::Variable, task_.given.name(task_.given.start()));
    for (const std::optional<Symbol> start :
         {unused == answer.variables().rend() ? std::nullopt : std::optional{*unused}, namesake})
        if (start && !reachable.contains(*start) &&
            reference_.compare({answer.sharedSymbols(), *start, answer.rules()}).verdict !=
                Comparison::Verdict::Different)
            return start;
    return {};
}

Judgement Judge::judge(const Grammar& answer) const {
    Judgement judgement{.comparison = reference_.compare(answer)};
    for (const Requirement& requirement : std::views::reverse(task_.requirements)) {
        judgement.offences = offencesAgainst(answer, requirement);
        if (!judgement.offences.empty()) {
            judgement.unmet = requirement;
            break;
        }
    }

    assert(!task_.requirements.empty());
    const Requirement& aim = task_.requirements.back();
    const bool mustBeTidy = aim == Requirement{Form::UselessFree} || aim == Requirement{Form::Simplified};
    const Grammar useful = withoutUselessRules(answer);
    if (!mustBeTidy && !useful.rules().empty())
        std::ranges::copy_if(answer.variables(), std::back_inserter(judgement.uselessVariables),
                             [&](Symbol variable) { return useful.rulesOf(variable).empty(); });

    const Comparison::Verdict verdict = judgement.comparison.verdict;
    if (verdict == Comparison::Verdict::Different) {
        judgement.grade = Grade::WrongLanguage;
        judgement.betterStart = findBetterStart(answer);
        if (!judgement.betterStart)
            judgement.diagnosis = mistakes_.explainWords(answer, judgement.comparison);
    } else {
        judgement.grade = verdict == Comparison::Verdict::Equal ? Grade::Equal : Grade::Agree;
        if (mustBeTidy && judgement.unmet)
            judgement.diagnosis = mistakes_.explainUselessRules(answer);
    }
    if (judgement.unmet)
        judgement.grade = Grade::WrongForm;
    return judgement;
}

} // namespace gramstep::practice
