#include "ui/lesson/topics/words/pumping_case.h"

#include "core/analysis/forms.h"
#include "core/analysis/language.h"
#include "core/io/word_reader.h"
#include "core/parsing/chomsky_form.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/words/sample_word.h"
#include "ui/lesson/parts/word_sentences.h"

namespace gramstep {
namespace {

using Cause = PumpingRefusal::Cause;

PumpingRefusal finiteLanguage() {
    return PumpingRefusal{Cause::NoRepeat,
                          Tr::tr("The language is finite, so none of its words can be pumped. The lemma "
                                 "still holds: no word is long enough.")};
}

Result<ChosenWord, PumpingRefusal> wordToPump(const LessonRequest& request, const Grammar& cnf) {
    if (!request.word.isEmpty()) {
        TypedWord typed = readWord(cnf.symbols(), request.word, request.spelling);
        if (Text fault = typedWordFault(typed); !fault.isEmpty())
            return PumpingRefusal{typed.names.size() > wordLimit ? Cause::WordTooLong : Cause::NotInLanguage,
                                  std::move(fault)};
        return ChosenWord{std::move(typed.symbols)};
    }
    Budget budget{work::choosing, request.stop};
    if (auto word = words::pumpableWord(cnf, budget))
        return wordChosenForYou(request.grammar, std::move(*word));
    if (isLanguageFinite(cnf))
        return finiteLanguage();
    return PumpingRefusal{Cause::Budget,
                          Tr::tr("No short word that can be pumped was found. Type a word to go on.")};
}

} // namespace

Result<PumpingCase, PumpingRefusal> pumpingCaseOf(const LessonRequest& request) {
    const Grammar grammar = *asContextFree(request.grammar);
    auto cnf = parsing::inChomskyForm(grammar, request.maxSize, request.stop);
    if (!cnf)
        return PumpingRefusal{Cause::Budget, chomskyFormTooLargeSentence()};
    auto word = wordToPump(request, *cnf);
    if (!word)
        return word.error();

    const Text text = Notation{grammar.sharedSymbols()}.word(word->symbols);
    Budget budget{work::parsing, request.stop};
    auto forest = parsing::Parser{*cnf}.parse(word->symbols, budget);
    if (!forest)
        return PumpingRefusal{Cause::Budget, membershipSentence(text, std::nullopt)};
    if (!forest->isMember())
        return PumpingRefusal{Cause::NotInLanguage, noTreeSentence(text)};
    if (auto pumping = words::findPumping(*forest, budget))
        return PumpingCase{std::move(*cnf), !hasForm(grammar, Form::Cnf), std::move(*word),
                           std::move(*pumping)};
    if (budget.isSpent())
        return PumpingRefusal{
            Cause::Budget,
            sentence(
                Tr::tr("The work limit was reached before a tree of %1 was found that repeats a variable."),
                text)};

    if (isLanguageFinite(*cnf))
        return finiteLanguage();
    PumpingRefusal refusal{
        Cause::NoRepeat,
        sentence(Tr::tr("In Chomsky normal form no tree of %1 repeats a variable on a path, so there is "
                        "nothing to pump. "
                        "The lemma promises a repeat only for words of at least %2 letters."),
                 text, Text::math(QStringLiteral("2^{%1}").arg(cnf->variables().size())))};
    Budget choosing{work::choosing, request.stop};
    if (const auto longer = words::pumpableWord(*cnf, choosing)) {
        refusal.why =
            refusal.why.then(sentence(Tr::tr("Try %1."), Notation{grammar.sharedSymbols()}.word(*longer)));
        refusal.offer =
            offerWithWord(Tr::tr("Take a word that can be pumped"), "pump", grammar.symbols(), *longer);
    }
    return refusal;
}

} // namespace gramstep
