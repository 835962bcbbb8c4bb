#pragma once

#include "ui/lesson/model/topic.h"

namespace gramstep {

/// The word that a lesson is about.
struct ChosenWord {
    Symbols symbols;
    /// Says so when the lesson chose the word itself.
    Text remark;
};

/// The typed word, or else a sample word of the language. The error says why there is neither.
Result<ChosenWord, Text> chooseWord(const LessonRequest& request);
ChosenWord wordChosenForYou(const PhraseGrammar& grammar, Symbols word);

/// An offer to go on with the same word in another topic.
Offer offerWithWord(QString label, QString topic, const SymbolTable& table, SymbolSpan word);

} // namespace gramstep
