#include "ui/lesson/practice/comparison_lesson.h"

#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/tree_figure.h"

namespace gramstep {

Text samenessSentence(const practice::Comparison& comparison) {
    if (comparison.verdict == practice::Comparison::Verdict::Agree)
        return sentence(Tr::tr("Both grammars generate the same words up to length %1. Longer words were not "
                               "checked, so this is not a proof."),
                        comparison.checked);
    switch (comparison.proof) {
    case practice::Comparison::Proof::SameRules:
        return Tr::tr("The languages are equal: after simplifying, merging variables with the same rules and "
                      "substituting those with only one, both grammars have the same rules but for the names "
                      "of their variables.");
    case practice::Comparison::Proof::MethodResult:
        return Tr::tr("The languages are equal: a conversion that keeps the language leads from one grammar "
                      "to the other.");
    case practice::Comparison::Proof::Regular:
        return Tr::tr("The languages are equal: both are regular, and their automata accept the same words.");
    case practice::Comparison::Proof::Finite:
        return Tr::tr("The languages are equal: both are finite, and every word was compared.");
    case practice::Comparison::Proof::None:
        break;
    }
    return {};
}

std::optional<TreeFigure> treeOfWord(const Grammar& grammar, const Symbols& word, Text title) {
    Budget budget{work::listing};
    const auto tree = parsing::Parser{grammar}.tree(word, budget);
    if (!tree)
        return {};
    return treeFigure(*tree, Notation{grammar.sharedSymbols()}, {.title = std::move(title)}, {});
}

Text comparisonSentence(const practice::Comparison& comparison, const Grammar& first,
                        const QString& firstName, const Grammar& second, const QString& secondName) {
    if (comparison.verdict != practice::Comparison::Verdict::Different)
        return samenessSentence(comparison);
    const Notation notation{(comparison.isInFirst ? first : second).sharedSymbols()};
    return sentence(
        Tr::tr("The languages differ: %1 generates %2, and %3 does not. No shorter word tells them apart."),
        comparison.isInFirst ? firstName : secondName, notation.word(comparison.word),
        comparison.isInFirst ? secondName : firstName);
}

LessonPointer comparisonLesson(const practice::Comparison& comparison, const Grammar& first,
                               const QString& firstName, const Grammar& second, const QString& secondName) {
    Frame frame{.paragraphs = {comparisonSentence(comparison, first, firstName, second, secondName)},
                .figures = {{grammarFigure(first, firstName, {}), grammarFigure(second, secondName, {})}}};
    if (comparison.verdict == practice::Comparison::Verdict::Different) {
        if (auto tree = treeOfWord(comparison.isInFirst ? first : second, comparison.word,
                                   comparison.isInFirst ? firstName : secondName))
            frame.figures.push_back({std::move(*tree)});
    }
    return lessonOf(Tr::tr("Two grammars compared"), {std::move(frame)});
}

} // namespace gramstep
