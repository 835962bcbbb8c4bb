#include "ui/lesson/practice/mistake_sentences.h"

#include "ui/lesson/parts/notation.h"

namespace gramstep {
namespace {

/// %1 is the instance's subject, %2 its cause, %3 the missing rule, %4 the student's variable and %5 its
/// rules.
QString mistakePattern(practice::Mistake mistake) {
    switch (mistake) {
    case practice::Mistake::NullableMissed:
        return Tr::tr(
            "It looks as if you missed that %1 is nullable: it vanishes through other variables. So %2 "
            "also needs %3, and nothing in your %5 does that job.");
    case practice::Mistake::VariantsMissed:
        return Tr::tr(
            "It looks as if an ε-rule went without a replacement. %1 could vanish, so %2 also needs %3, "
            "and nothing in your %5 does that job.");
    case practice::Mistake::CombinationsMissed:
        return Tr::tr(
            "It looks as if you did not leave out the nullable variables in every combination. %2 also "
            "needs %3, and nothing in your %5 does that job.");
    case practice::Mistake::EmptyWordLost:
        return Tr::tr(
            "Only the empty word is missing: your %5 cannot give it. Keep it with an ε-rule on a start "
            "variable that no body mentions, or change the setting if your course drops it.");
    case practice::Mistake::EmptyWordKept:
        return Tr::tr("The setting asks for the language without ε, but your %5 still gives it. All other "
                      "words are right.");
    case practice::Mistake::UnitChainMissed:
        return Tr::tr(
            "It looks as if a chain of unit rules was cut short. The chain goes on to %1, so %2 also "
            "gives %3, and nothing in your %5 does that job.");
    case practice::Mistake::UnitRuleDropped:
        return Tr::tr(
            "It looks as if a unit rule went without a replacement. It led to %1, so %2 also gives %3, "
            "and nothing in your %5 does that job.");
    case practice::Mistake::UselessOrder:
        return Tr::tr(
            "It looks as if you removed the unreachable variables first. Removing those that generate "
            "nothing then cut off %4, so your %5 is left over. Find the generating variables first.");
    case practice::Mistake::PrimeEpsilonMissed:
        return Tr::tr(
            "Every body in your %5 brings %4 back, so the repeating never ends. You need %3, or, where "
            "ε-rules are not allowed, each rule once more without the last %4.");
    case practice::Mistake::PrimeLoopMissed:
        return Tr::tr("Your %5 does not repeat. The new variable has to end its own bodies, as in %3.");
    case practice::Mistake::VariableReused:
        return Tr::tr(
            "It looks as if you used %4 to stand for a terminal. But it has other rules too, %5, and "
            "they let in new words. A terminal needs a new variable with that one rule.");
    case practice::Mistake::SubstitutionIncomplete:
        return Tr::tr(
            "It looks as if you did not substitute every rule of %1. %2 also gives %3, and nothing in "
            "your %5 does that job.");
    case practice::Mistake::FactorEpsilonMissed:
        return Tr::tr("In %2 nothing follows the common prefix, so your %5 also needs the alternative ε.");
    }
    return {};
}

Text rowOfRules(const Grammar& grammar, const Notation& notation, Symbol variable) {
    constexpr std::size_t most = 5;
    return notation.symbol(variable) + Notation::arrow() +
           joinedFirst(grammar.rulesOf(variable), most, Notation::bar(),
                       [&](const Rule& rule) { return notation.string(rule.body); });
}

} // namespace

Text mistakeSentence(const practice::Diagnosis& diagnosis, const Grammar& answer) {
    const practice::MistakeInstance& instance = diagnosis.instance;
    const Notation given{instance.symbols};
    const Notation own{answer.sharedSymbols()};
    return sentence(mistakePattern(instance.mistake), given.symbol(instance.subject),
                    given.rule(instance.cause), given.rule(instance.missing), own.symbol(diagnosis.variable),
                    rowOfRules(answer, own, diagnosis.variable));
}

} // namespace gramstep
