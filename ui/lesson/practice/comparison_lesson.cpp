#include "ui/lesson/practice/comparison_lesson.h"

#include "core/words/parser.h"
#include "core/words/work.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/tree_figure.h"

namespace gramstep {

Text samenessSentence(const Comparison& comparison) {
    if (comparison.verdict == Comparison::Verdict::Agree)
        return sentence(Tr::tr("Both grammars generate the same words up to length %1. Longer words were not "
                               "checked, so this is not a proof."),
                        comparison.checked);
    switch (comparison.proof) {
    case Comparison::Proof::SameRules:
        return Tr::tr("The languages are equal: after simplifying, merging variables with the same rules and "
                      "substituting those with only one, both grammars have the same rules but for the names "
                      "of their variables.");
    case Comparison::Proof::MethodResult:
        return Tr::tr("The languages are equal: a conversion that keeps the language leads from one grammar "
                      "to the other.");
    case Comparison::Proof::Regular:
        return Tr::tr("The languages are equal: both are regular, and their automata accept the same words.");
    case Comparison::Proof::Finite:
        return Tr::tr("The languages are equal: both are finite, and every word was compared.");
    case Comparison::Proof::None:
        break;
    }
    return {};
}

std::optional<TreeFigure> treeOfWord(const Grammar& grammar, const Symbols& word, Text title) {
    Budget budget{work::listing};
    const auto tree = Parser{grammar}.tree(word, budget);
    if (!tree)
        return {};
    return treeFigure(*tree, Notation{grammar.sharedSymbols()}, {.title = std::move(title)}, {});
}

Text comparisonSentence(const Comparison& comparison, const Grammar& first, const QString& firstName,
                        const Grammar& second, const QString& secondName) {
    if (comparison.verdict != Comparison::Verdict::Different)
        return samenessSentence(comparison);
    const Notation notation{(comparison.isInFirst ? first : second).sharedSymbols()};
    return sentence(
        Tr::tr("The languages differ: %1 generates %2, and %3 does not. No shorter word tells them apart."),
        comparison.isInFirst ? firstName : secondName, notation.word(comparison.word),
        comparison.isInFirst ? secondName : firstName);
}

LessonPointer comparisonLesson(const Comparison& comparison, const Grammar& first, const QString& firstName,
                               const Grammar& second, const QString& secondName) {
    Frame frame{.paragraphs = {comparisonSentence(comparison, first, firstName, second, secondName)},
                .figures = {{grammarFigure(first, firstName, {}), grammarFigure(second, secondName, {})}}};
    if (comparison.verdict == Comparison::Verdict::Different) {
        if (auto tree = treeOfWord(comparison.isInFirst ? first : second, comparison.word,
                                   comparison.isInFirst ? firstName : secondName))
            frame.figures.push_back({std::move(*tree)});
    }
    return lessonOf(Tr::tr("Two grammars compared"), {std::move(frame)});
}

} // namespace gramstep
