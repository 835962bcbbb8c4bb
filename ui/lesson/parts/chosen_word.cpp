#include "ui/lesson/parts/chosen_word.h"

#include "core/analysis/language.h"
#include "core/io/word_reader.h"
#include "core/parsing/work.h"
#include "core/words/sample_word.h"
#include "ui/lesson/parts/notation.h"
#include "ui/lesson/parts/word_sentences.h"

namespace gramstep {

Result<ChosenWord, Text> chooseWord(const LessonRequest& request) {
    if (!request.word.isEmpty()) {
        TypedWord word = readWord(*request.grammar.symbols, request.word, request.spelling);
        if (Text fault = typedWordFault(word); !fault.isEmpty())
            return fault;
        return ChosenWord{std::move(word.symbols)};
    }
    Budget budget{work::choosing, request.stop};
    if (auto word = words::sampleWord(request.grammar, budget))
        return wordChosenForYou(request.grammar, std::move(*word));
    const auto grammar = asContextFree(request.grammar);
    if (grammar && isLanguageEmpty(*grammar))
        return emptyLanguageSentence();
    return Text{Tr::tr("No short word of the language was found. Type a word to go on.")};
}

ChosenWord wordChosenForYou(const PhraseGrammar& grammar, Symbols word) {
    Text remark = sentence(Tr::tr("No word was given, so we take %1 from the language."),
                           Notation{grammar.symbols}.word(word));
    return {std::move(word), std::move(remark)};
}

Offer offerWithWord(QString label, QString topic, const SymbolTable& table, SymbolSpan word) {
    return {.label = std::move(label), .topic = std::move(topic), .word = wordText(table, word)};
}

} // namespace gramstep
